import type { PageMessage } from './messages';

const CHECK_MS = 15 * 60_000;
const TICK_MS = 1000;
/**
 * A tab counts as busy for this many ticks after a change of screen or a fetch. In Chromium, a fetch that lands as the old
 * worker is told to go keeps it on for up to five minutes, and the new one may then arrive in the middle of a round.
 */
const SETTLING_TICKS = 3;
/** Every busy tab of this site holds this lock, and a new version takes over only when it is free. */
const BUSY_LOCK = `wavecade-busy:${new URL('.', document.baseURI).pathname}`;

interface Page {
  isBusy(): boolean;
  /** Whether to keep the whole arcade for offline play, and not only what has been used. */
  wantsEverything(): boolean;
  reload(): void;
}

/** Installs the service worker, tells it what to keep, and lets a new deployment take over while no tab is in use. */
export class Updates {
  private quietTicks = 0;
  private registration: ServiceWorkerRegistration | undefined;
  /** The worker whose version this page is. */
  private running: ServiceWorker | null = null;
  private releaseLock: (() => void) | undefined;
  private readonly used = new Set<string>();
  /** What the worker was last told. */
  private told = '';

  constructor(private readonly page: Page) {}

  async start(): Promise<void> {
    if (!HAS_SERVICE_WORKER) return;
    setInterval(() => this.tick(), TICK_MS);
    try {
      new PerformanceObserver((list) => {
        for (const { name } of list.getEntries()) this.used.add(name);
        this.holdBack();
      }).observe({ type: 'resource', buffered: true });
      this.registration = await navigator.serviceWorker.register('service-worker.js');
      this.running = this.registration.active;
      setInterval(() => this.check(), CHECK_MS);
      addEventListener('online', () => this.check());
    } catch (error) {
      console.warn('The game works, but not offline: no service worker could be installed.', error);
    }
  }

  /** Looks for a new deployment, and has whatever is missing of this one fetched. */
  check(): void {
    this.told = '';
    this.registration?.update().catch((error: unknown) => console.debug('No update check while offline.', error));
  }

  /** Call as the tab becomes busy, since the next tick may be too late. */
  holdBack(): void {
    this.quietTicks = 0;
    if (this.releaseLock) return;
    const released = new Promise<void>((resolve) => (this.releaseLock = resolve));
    navigator.locks?.request(BUSY_LOCK, { mode: 'shared' }, () => released).catch(noLocks);
  }

  private tick(): void {
    const { active = null, waiting } = this.registration ?? {};
    this.running ??= active;
    if (active?.state === 'activated') this.tell(active);
    if (this.page.isBusy()) return this.holdBack();
    if (active !== this.running && active?.state === 'activated') return this.page.reload();
    if (++this.quietTicks < SETTLING_TICKS) return;
    this.releaseLock?.();
    this.releaseLock = undefined;
    if (waiting && this.running) offer(waiting);
  }

  /** On a first visit, the worker has not seen the files that came before it did. */
  private tell(worker: ServiceWorker): void {
    const { connection } = navigator as { connection?: { saveData?: boolean } };
    const everything = this.page.wantsEverything() && !connection?.saveData;
    const news = `${this.used.size} ${everything}`;
    if (news !== this.told) worker.postMessage({ used: [...this.used], everything } satisfies PageMessage);
    this.told = news;
  }
}

function offer(waiting: ServiceWorker): void {
  const takeOver = (): void => waiting.postMessage('take-over' satisfies PageMessage);
  if (!navigator.locks) return takeOver();
  navigator.locks.request(BUSY_LOCK, { ifAvailable: true }, (lock) => lock && takeOver()).catch(noLocks);
}

function noLocks(error: unknown): void {
  console.debug('Tabs cannot coordinate updates here.', error);
}
