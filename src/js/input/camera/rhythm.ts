import { AXES, clamp, lerp, mean, ramp, type CameraPoint } from '../../core/math';
import { moved, type CameraMove } from '../../tracking/shared/camera-move';
import { RHYTHM } from './tuning';

type Sample = CameraPoint & { time: number };

/** People repeat themselves. This finds when a hand last moved as it does now, and expects it to go on as it did then. */
export class Rhythm {
  /** How alike the two movements are, from 0 to 1. */
  trust = 0;
  private periodMs = 0;
  private readonly samples: Sample[] = [];
  private readonly then: CameraPoint = { x: 0, y: 0 };

  observe({ x, y }: CameraPoint, time: number, handLength: number): void {
    const { samples } = this;
    const { spanMs, points, periodMs, stepMs } = RHYTHM;
    samples.push({ x, y, time });
    while (samples[1]?.time < time - periodMs.longest - spanMs) samples.shift();
    const path = Array.from({ length: points }, (_, index) => this.placeAt(time - ageOf(index), { x: 0, y: 0 }));
    const size = Math.sqrt(
      mean(path.map(({ x, y }) => x * x + y * y)) -
        AXES.reduce((sum, axis) => sum + mean(path.map((at) => at[axis])) ** 2, 0),
    );
    const longest =
      size >= RHYTHM.leastSize * handLength ? Math.min(periodMs.longest, time - spanMs - samples[0].time) : 0;
    let least = Infinity;
    for (let period = periodMs.shortest; period <= longest; period += stepMs) {
      const gap = this.gapTo(path, time - period);
      if (gap < least) [least, this.periodMs] = [gap, period];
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
    const [from, to] = [0, aheadMs].map((ms) => this.placeAt(newest.time - this.periodMs + ms, { x: 0, y: 0 }));

    guess.x = lerp(guess.x, to.x + newest.x - from.x, this.trust);
    guess.y = lerp(guess.y, to.y + newest.y - from.y, this.trust);
  }

  /** The mean squared distance of a path from the one that ended at an earlier time. It runs a hundred times a reading. */
  private gapTo(path: readonly CameraPoint[], end: number): number {
    let [across, down, squares] = [0, 0, 0];
    for (let index = 0; index < path.length; index++) {
      const { x, y } = this.placeAt(end - ageOf(index), this.then);
      across += x - path[index].x;
      down += y - path[index].y;
      squares += (x - path[index].x) ** 2 + (y - path[index].y) ** 2;
    }
    // The same movement in another place is still half as good a guide.
    return (squares - (across ** 2 + down ** 2) / path.length / 2) / path.length;
  }

  private placeAt(time: number, out: CameraPoint): CameraPoint {
    const { samples } = this;
    let index = samples.length - 1;
    while (index > 1 && samples[index - 1].time > time) index--;
    const before = samples[Math.max(0, index - 1)];
    const after = samples[index];
    const share = clamp((time - before.time) / (after.time - before.time || 1), 0, 1);
    out.x = lerp(before.x, after.x, share);
    out.y = lerp(before.y, after.y, share);
    return out;
  }
}

function ageOf(point: number): number {
  return (point * RHYTHM.spanMs) / (RHYTHM.points - 1);
}
