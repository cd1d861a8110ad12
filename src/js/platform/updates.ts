const CHECK_MS = 15 * 60_000;
const TICK_MS = 1000;
/**
 * A tab stays busy for this many ticks after a change of screen or a fetch. In Chromium, a fetch that lands as the old
 * worker is told to go keeps it on for up to five minutes, and the new one may then arrive in the middle of a round.
 */
const SETTLING_TICKS = 3;
/** Every busy tab of this site holds this lock, and a new version takes over only when it is free. */
const BUSY_LOCK = `wavecade-busy:${new URL('.', document.baseURI).pathname}`;

/** Installs the service worker, and lets a new deployment take over while no tab is in the middle of anything. */
export class Updates {
  private isBusy = false;
  private quietTicks = 0;
  private registration: ServiceWorkerRegistration | undefined;
  /** The worker whose version this page is. */
  private running: ServiceWorker | null = null;
  private releaseLock: (() => void) | undefined;

  async start(): Promise<void> {
    if (!HAS_SERVICE_WORKER) return;
    setInterval(() => this.tick(), TICK_MS);
    try {
      new PerformanceObserver(() => this.holdUpdatesBack()).observe({ type: 'resource' });
      const registration = (this.registration = await navigator.serviceWorker.register('service-worker.js'));
      this.running = registration.active;
      this.keepLanguage();

      const check = (): void =>
        void registration.update().catch((error: unknown) => console.debug('No update check while offline.', error));
      setInterval(check, CHECK_MS);
      addEventListener('online', check);
    } catch (error) {
      console.warn('The game works, but not offline: no service worker could be installed.', error);
    }
  }

  /** Has the page's language kept for offline play, by this version and by one that is on its way. */
  keepLanguage(): void {
    const { installing, waiting, active } = this.registration ?? {};
    for (const worker of [installing, waiting, active])
      worker?.postMessage({ language: document.documentElement.lang });
  }

  setBusy(isBusy: boolean): void {
    this.isBusy = isBusy;
    this.holdUpdatesBack();
  }

  private holdUpdatesBack(): void {
    this.quietTicks = 0;
    if (this.releaseLock) return;
    const released = new Promise<void>((resolve) => (this.releaseLock = resolve));
    navigator.locks?.request(BUSY_LOCK, { mode: 'shared' }, () => released).catch(noLocks);
  }

  private tick(): void {
    const { active = null, waiting } = this.registration ?? {};
    this.running ??= active;
    if (this.isBusy) return;
    if (active !== this.running && active?.state === 'activated') return location.reload();
    if (++this.quietTicks < SETTLING_TICKS) return;
    this.releaseLock?.();
    this.releaseLock = undefined;
    if (waiting && this.running) offer(waiting);
  }
}

function offer(waiting: ServiceWorker): void {
  const takeOver = (): void => waiting.postMessage('take-over');
  if (!navigator.locks) return takeOver();
  navigator.locks.request(BUSY_LOCK, { ifAvailable: true }, (lock) => lock && takeOver()).catch(noLocks);
}

function noLocks(error: unknown): void {
  console.debug('Tabs cannot coordinate updates here.', error);
}
