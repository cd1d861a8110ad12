import { copyPoint, distance, lerp, ramp, type ScreenPoint } from '../core/math';
import { emptyJoints, JOINTS } from '../engine/ribbon/joints';
import type { Path } from '../input/path';
import type { Blade } from './blades';

/** The shape of a trail: joints along a pointer's recent path, swelling behind the tip and tapering to a point. */
export class Ribbon {
  readonly joints = emptyJoints();
  /** Pixels. */
  length = 0;
  private readonly past = this.joints.map((): ScreenPoint => ({ x: 0, y: 0 }));
  private readonly along = new Float64Array(JOINTS);

  /** Spaces the joints evenly over the last `spanMs`, so that the taper holds at any speed. */
  lay(path: Path, tip: ScreenPoint, now: number, spanMs: number): void {
    const { joints, past, along } = this;
    past[0].x = tip.x;
    past[0].y = tip.y;
    for (let index = 1; index < JOINTS; index++) {
      path.curveAt(now - (spanMs * index) / (JOINTS - 1), past[index]);
      along[index] = along[index - 1] + distance(past[index], past[index - 1]);
    }
    this.length = along[JOINTS - 1];
    for (let index = 0, next = 1; index < JOINTS; index++) {
      const wanted = (this.length * index) / (JOINTS - 1);
      while (next < JOINTS - 1 && along[next] < wanted) next++;
      const share = (wanted - along[next - 1]) / (along[next] - along[next - 1] || 1);
      joints[index].x = lerp(past[next - 1].x, past[next].x, share);
      joints[index].y = lerp(past[next - 1].y, past[next].y, share);
    }
    // A predicted pointer's path has small kinks where each guess was corrected.
    for (let pass = 0; pass < 4; pass++) {
      for (let index = 1; index < JOINTS - 1; index++) {
        const joint = joints[index];
        joint.x = joint.x / 2 + (joints[index - 1].x + joints[index + 1].x) / 4;
        joint.y = joint.y / 2 + (joints[index - 1].y + joints[index + 1].y) / 4;
      }
    }
  }

  /** Bends and swells a tapered ribbon as a blade asks. The tip stays on the pointer. */
  shape({ stray, swell }: Pick<Blade, 'stray' | 'swell'>, time: number): void {
    const { joints, past } = this;
    if (!stray && !swell) return;
    joints.forEach((joint, index) => copyPoint(past[index], joint));
    for (let index = 1; index < JOINTS - 1; index++) {
      const [joint, before, after] = [joints[index], past[index - 1], past[index + 1]];
      const across = ((stray?.(index, time) ?? 0) * joint.radius * ramp(index, 0, 4)) / (distance(before, after) || 1);
      joint.x += (after.y - before.y) * across;
      joint.y -= (after.x - before.x) * across;
      joint.radius *= swell?.(index, time) ?? 1;
    }
  }

  /** `radius` is that of the widest part. */
  taper(radius: number): void {
    for (let index = 0; index < JOINTS; index++) {
      const share = index / (JOINTS - 1);
      const swell = lerp(0.55, 1, Math.sin((ramp(share, 0, 0.22) * Math.PI) / 2));
      this.joints[index].radius = radius * swell * (1 - ramp(share, 0.15, 1) ** 1.35);
    }
  }
}
