/** A thread's clock. The lab and the tests hand in their own. */
export interface Timer {
  now(): number;
  sleep(ms: number): Promise<void>;
  /** Returns a function that cancels the action. */
  after(ms: number, action: () => void): () => void;
}

/** The page's clock, which also knows when the page is drawn. */
export interface PageTimer extends Timer {
  nextFrame(): Promise<unknown>;
  isHidden(): boolean;
}

export const REAL_TIMER: Timer = {
  now: () => performance.now(),
  sleep: (ms) => new Promise((resolve) => setTimeout(resolve, ms)),
  after(ms, action) {
    const timeout = setTimeout(action, ms);
    return () => clearTimeout(timeout);
  },
};

export const REAL_PAGE_TIMER: PageTimer = {
  ...REAL_TIMER,
  nextFrame: () => new Promise(requestAnimationFrame),
  isHidden: () => document.hidden,
};
