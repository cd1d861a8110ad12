const CHECK_MS = 15 * 60_000;
const OFFER_MS = 1000;
/** Every busy tab of this site holds this lock, and a new version takes over only when it is free. */
const BUSY_LOCK = `wavecade-busy:${new URL('.', document.baseURI).pathname}`;

/** Installs the service worker, and lets a new deployment take over while no tab is in the middle of anything. */
export class Updates {
  private isBusy = false;
  private registration: ServiceWorkerRegistration | undefined;
  private releaseLock: (() => void) | undefined;

  async start(): Promise<void> {
    if (!HAS_SERVICE_WORKER) return;
    try {
      const { serviceWorker } = navigator;
      const registration = (this.registration = await serviceWorker.register('service-worker.js'));
      this.keepLanguage();

      const check = (): void =>
        void this.registration
          ?.update()
          .catch((error: unknown) => console.debug('No update check while offline.', error));
      setInterval(check, CHECK_MS);
      addEventListener('online', check);
      let running = registration.active;
      setInterval(() => {
        running ??= registration.active;
        if (this.isBusy) return;
        if (registration.active !== running && registration.active?.state === 'activated') location.reload();
        else if (registration.waiting && running) offer(registration.waiting);
      }, OFFER_MS);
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
    if (isBusy === this.isBusy) return;
    this.isBusy = isBusy;
    this.releaseLock?.();
    if (!isBusy) return;
    const released = new Promise<void>((resolve) => (this.releaseLock = resolve));
    navigator.locks?.request(BUSY_LOCK, { mode: 'shared' }, () => released).catch(noLocks);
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
