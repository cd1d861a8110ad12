/** From the richest down. Each costs about twice the next. */
const LEVELS = [
  { lines: 540, fps: 24 },
  { lines: 360, fps: 15 },
  { lines: 288, fps: 10 },
  { lines: 216, fps: 6 },
  { lines: 180, fps: 3 },
];
const RICHEST = { gpu: 0, cpu: 1 };
const START = { gpu: 0, cpu: 2 };
/** The share of the page's time that recording may take. One stall counts as no more than `longestMs`. */
const BUDGET = { share: 0.16, longestMs: 40 };
/** Shares of the game's frames that are late: the level may rise below the first, and falls above the second. */
const LOAD = { easy: 0.03, strained: 0.06 };
const WINDOW_SECONDS = 1.5;

/** How large and how frequent a replay's pictures are: as rich as the machine has room for. */
export class Richness {
  private index: number;
  private readonly richest: number;
  private window = { shots: 0, costMs: 0 };

  constructor(hasGpu: boolean) {
    this.richest = hasGpu ? RICHEST.gpu : RICHEST.cpu;
    this.index = hasGpu ? START.gpu : START.cpu;
  }

  get level(): (typeof LEVELS)[number] {
    return LEVELS[this.index];
  }

  /** `isFull` says that the pictures are too large for their memory. */
  noteShot(costMs: number, load: number, isFull: boolean): void {
    const { window } = this;
    window.costMs += Math.min(costMs, BUDGET.longestMs);
    const seconds = ++window.shots / this.level.fps;
    if (seconds < WINDOW_SECONDS) return;
    const share = window.costMs / 1000 / seconds;
    if (share > BUDGET.share || load > LOAD.strained || isFull)
      this.index = Math.min(this.index + 1, LEVELS.length - 1);
    else if (2 * share < BUDGET.share && load < LOAD.easy) this.index = Math.max(this.index - 1, this.richest);
    this.window = { shots: 0, costMs: 0 };
  }
}
