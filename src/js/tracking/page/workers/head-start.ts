const FRAMES = 30;
/** With no hand in view, most frames are skipped, and people across the room would wait twice as long for that many. */
const HANDLESS_MS = 1000;

/** The time that the hand models get to themselves, so that loading the body models never delays a first pointer. */
export class HeadStart {
  private frames = 0;
  private firstStamp: number | undefined;
  private isOver = false;

  /** True for one frame only. */
  endsWith(stamp: number, hands: number): boolean {
    if (this.isOver) return false;
    this.firstStamp ??= stamp;
    this.isOver = ++this.frames >= FRAMES || (hands === 0 && stamp - this.firstStamp >= HANDLESS_MS);
    return this.isOver;
  }
}
