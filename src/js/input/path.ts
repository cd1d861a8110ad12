import { lerp, type ScreenPoint } from '../core/math';

/** Half a second of a 1000 Hz mouse. */
const CAPACITY = 512;
/** A longer gap between points was a rest, not a slow move. */
const REST_MS = 70;
const FRAME_MS = 16;

/** Where a pointer has been lately, in a ring of fixed size. */
export class Path {
  private readonly times = new Float64Array(CAPACITY);
  private readonly xs = new Float64Array(CAPACITY);
  private readonly ys = new Float64Array(CAPACITY);
  private count = 0;

  add(time: number, x: number, y: number): void {
    const last = this.slot(this.count - 1);
    if (this.count > 0 && time - this.times[last] > REST_MS) this.push(time - FRAME_MS, this.xs[last], this.ys[last]);
    this.push(this.count > 0 ? Math.max(time, this.times[last]) : time, x, y);
  }

  /** The last point at or before `time`. It never depends on later points, so rules see the same at any frame rate. */
  latestAt(time: number, out: ScreenPoint): void {
    const slot = this.slot(this.indexAt(time));
    out.x = this.xs[slot];
    out.y = this.ys[slot];
  }

  /** A smooth curve through the points, for drawing. */
  curveAt(time: number, out: ScreenPoint): void {
    const index = this.indexAt(time);
    const start = this.times[this.slot(index)];
    const length = this.times[this.slot(index + 1)] - start;
    const share = length > 0 ? Math.max(0, (time - start) / length) : 0;
    out.x = this.hermite(this.xs, index, share, length);
    out.y = this.hermite(this.ys, index, share, length);
  }

  private hermite(values: Float64Array, index: number, share: number, length: number): number {
    const from = values[this.slot(index)];
    const to = values[this.slot(index + 1)];
    if (from === to) return from;
    const early = this.slope(values, index) * length - (to - from);
    const late = to - from - this.slope(values, index + 1) * length;
    return lerp(from, to, share) + share * (1 - share) * lerp(early, late, share);
  }

  private slope(values: Float64Array, index: number): number {
    const before = this.slot(index - 1);
    const after = this.slot(index + 1);
    return (values[after] - values[before]) / (this.times[after] - this.times[before] || 1);
  }

  private indexAt(time: number): number {
    let index = this.count - 1;
    while (index > Math.max(0, this.count - CAPACITY) && this.times[this.slot(index)] > time) index--;
    return index;
  }

  private slot(index: number): number {
    return Math.max(0, this.count - CAPACITY, Math.min(index, this.count - 1)) % CAPACITY;
  }

  private push(time: number, x: number, y: number): void {
    const slot = this.count++ % CAPACITY;
    this.times[slot] = time;
    this.xs[slot] = x;
    this.ys[slot] = y;
  }
}
