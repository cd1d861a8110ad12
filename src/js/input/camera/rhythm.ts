import { clamp, lerp, mean, ramp, type CameraPoint } from '../../core/math';
import { moved, type CameraMove } from '../../tracking/shared/camera-move';
import { RHYTHM } from './tuning';

type Sample = CameraPoint & { time: number };

/** People repeat themselves. This finds when a hand last moved as it does now, and expects it to go on as it did then. */
export class Rhythm {
  /** How alike the two movements are, from 0 to 1. */
  trust = 0;
  private periodMs = 0;
  private readonly samples: Sample[] = [];

  observe({ x, y }: CameraPoint, time: number, handLength: number): void {
    const { samples } = this;
    const { spanMs, points, periodMs, stepMs } = RHYTHM;
    samples.push({ x, y, time });
    while (samples[1]?.time < time - periodMs.longest - spanMs) samples.shift();
    const pathAt = (end: number): CameraPoint[] =>
      Array.from({ length: points }, (_, index) => this.placeAt(end - (index * spanMs) / (points - 1)));
    const path = pathAt(time);
    const size = Math.sqrt(spreadOf(path).variance);
    let least = Infinity;
    const longest =
      size < RHYTHM.leastSize * handLength ? 0 : Math.min(periodMs.longest, time - spanMs - samples[0].time);
    for (let period = periodMs.shortest; period <= longest; period += stepMs) {
      const gaps = pathAt(time - period).map((then, index) => ({
        x: then.x - path[index].x,
        y: then.y - path[index].y,
      }));
      // The same movement in another place is still half as good a guide.
      const { variance, offset } = spreadOf(gaps);
      if (variance + offset / 2 < least) [least, this.periodMs] = [variance + offset / 2, period];
    }
    this.trust = ramp(Math.sqrt(least) / (size || 1), RHYTHM.unlike, RHYTHM.alike);
  }

  follow(move: CameraMove): void {
    for (const sample of this.samples) Object.assign(sample, moved(sample, move));
  }

  /** Moves a guess for so long after the newest sample towards what the rhythm expects. */
  steer(guess: CameraPoint, aheadMs: number): void {
    if (this.trust === 0) return;
    const newest = this.samples[this.samples.length - 1];
    const [from, to] = [0, aheadMs].map((ms) => this.placeAt(newest.time - this.periodMs + ms));

    guess.x = lerp(guess.x, to.x + newest.x - from.x, this.trust);
    guess.y = lerp(guess.y, to.y + newest.y - from.y, this.trust);
  }

  private placeAt(time: number): CameraPoint {
    const { samples } = this;
    let index = samples.length - 1;
    while (index > 1 && samples[index - 1].time > time) index--;
    const [before, after] = [samples[Math.max(0, index - 1)], samples[index]];
    const share = clamp((time - before.time) / (after.time - before.time || 1), 0, 1);
    return { x: lerp(before.x, after.x, share), y: lerp(before.y, after.y, share) };
  }
}

/** Squared distances: of some points from their middle, and of that from the origin. */
function spreadOf(points: CameraPoint[]): { variance: number; offset: number } {
  const offset = mean(points.map(({ x }) => x)) ** 2 + mean(points.map(({ y }) => y)) ** 2;
  return { variance: Math.max(0, mean(points.map(({ x, y }) => x * x + y * y)) - offset), offset };
}
