/** Exposure and delivery: the least time between light on the sensor and a frame in our hands. */
const DELIVERY_MS = 8;
/** Lets the estimate follow a camera whose clock runs slow. */
const DRIFT_MS_PER_FRAME = 0.02;
/** A frame this much later than expected means that a clock jumped, as it does in sleep. */
const JUMP_MS = 700;

/** Places a camera's own timestamps on the page's clock, by the quickest delivery seen. */
export class FrameClock {
  private offset = Infinity;

  place(stamp: number, arrivedAt: number): number {
    const offset = arrivedAt - stamp;
    this.offset = offset - this.offset > JUMP_MS ? offset : Math.min(offset, this.offset + DRIFT_MS_PER_FRAME);
    return stamp + this.offset - DELIVERY_MS;
  }
}
