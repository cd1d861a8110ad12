const WAKE_LOCK_CHECK_MS = 2000;
const PULSE_MS = 1000;
/** A pulse this late means that the machine slept. */
const SLEEP_MS = 15_000;
/** A reload leaves time to read why; and a page that came from a reload itself lives at least this long. */
const RELOAD_MS = { notice: 3000, apart: 60_000 };

/** Keeps the screen on while `isWanted`: the system does not notice a hand or a gamepad. The browser drops the lock at will. */
export function keepScreenAwake(isWanted: () => boolean): void {
  let lock: WakeLockSentinel | undefined;
  const check = async (): Promise<void> => {
    const isHeld = lock !== undefined && !lock.released;
    try {
      if (!isWanted()) await lock?.release();
      else if (!isHeld && !document.hidden) lock = await navigator.wakeLock?.request('screen');
    } catch (error) {
      console.debug('The screen could not be kept awake; trying again shortly.', error);
    }
  };
  setInterval(() => void check(), WAKE_LOCK_CHECK_MS);
  document.addEventListener('visibilitychange', () => void check());
  // Safari grants the first lock only during a gesture.
  for (const type of ['click', 'keydown']) addEventListener(type, () => void check(), true);
  void check();
}

/** Only the wall clock is sure to run on during sleep. */
export function onWake(listener: () => void): void {
  let last = Date.now();
  setInterval(() => {
    const hasSlept = Date.now() - last > SLEEP_MS;
    last = Date.now();
    if (hasSlept && !document.hidden) listener();
  }, PULSE_MS);
}

/** Reloads the page soon, but never in a tight loop. It needs no storage, which may be what has failed. */
export function reloadSoon(): void {
  const [visit] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  const owedMs = visit?.type === 'navigate' ? 0 : RELOAD_MS.apart - performance.now();
  setTimeout(() => location.reload(), Math.max(RELOAD_MS.notice, owedMs));
}

export function isTv(): boolean {
  return /smart-?tv|tizen|web0s|webos|\bAFT[A-Z]|android ?tv|googletv|bravia|hbbtv|vidaa|crkey/i.test(
    navigator.userAgent,
  );
}
