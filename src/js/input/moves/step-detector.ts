import type { Offset } from './baseline';
import { RETURNED, SETTLED, STEP_WIDTH, STOP_MS } from './tuning';

/** Finds a step away from home, or a seated lean. Coming back is no move. */
export class StepDetector {
  /** The side that they are on: -1, 0 at home, or 1. */
  private side = 0;
  /** Where they last stood still on that side. */
  private stop: number | undefined;
  private movedAt = 0;

  /** Returns the side of a step, in the frame in which it is wide enough. */
  update({ time, place, speed, support }: Offset): number | undefined {
    const width = STEP_WIDTH[support];
    if (speed > SETTLED.speed) this.movedAt = time;
    if (place * this.side < RETURNED * width) this.side = 0;
    else if (time - this.movedAt > STOP_MS) this.stop = place;
    const way = this.side === 0 ? Math.abs(place) : this.side * (place - (this.stop ?? place));
    if (way < width) return undefined;
    [this.side, this.stop] = [Math.sign(place), undefined];
    return this.side;
  }
}
