import { Container, MeshRope, Point, Sprite } from 'pixi.js';
import { distance, lerp, ramp, type ScreenPoint } from '../core/math';
import type { Cursor } from '../input/cursor';
import type { Particles, Spray } from './particles';
import { bladeTexture, ROPE, tipTexture } from './textures';

/** The trail shows this much of the pointer's past, so a faster hand draws a longer one. */
const SPAN_MS = 240;
const JOINTS = 40;
/** In units, glow included. */
const WIDTH = 0.09;
const SPARKS: Spray = {
  shape: 'spark',
  size: [0.018, 0.042],
  speed: [0.03, 0.26],
  life: [0.3, 0.7],
  gravity: 0.35,
  drag: 2,
};
const SPARKS_PER_UNIT = 26;
const RESTING_SPARKS_PER_SECOND = 7;

/** The rope, the bright tip and the sparks of one cursor. */
export class Trail {
  readonly view = new Container();
  private readonly joints = Array.from({ length: JOINTS }, () => new Point());
  private readonly rope = new MeshRope({ texture: bladeTexture(0xffffff), points: this.joints });
  private readonly tip = new Sprite({ anchor: 0.5 });
  private readonly past = this.joints.map((): ScreenPoint => ({ x: 0, y: 0 }));
  private readonly along = new Float64Array(JOINTS);
  private readonly sample: ScreenPoint = { x: 0, y: 0 };
  private readonly behind: ScreenPoint = { x: 0, y: 0 };

  constructor(private readonly particles: Particles) {
    this.view.addChild(this.rope, this.tip);
  }

  draw(cursor: Cursor, colour: number, now: number, elapsedMs: number, unit: number): void {
    const { sample, behind } = this;
    // A rope is as wide as its texture is high, so the rope is scaled and its joints are placed to match.
    const scale = (WIDTH * unit) / ROPE.width;
    this.view.scale.set(scale);
    this.rope.texture = bladeTexture(colour);
    this.tip.texture = tipTexture(colour);
    this.tip.position.set(cursor.x / scale, cursor.y / scale);
    this.tip.scale.set(cursor.pressed ? 1.1 : 0.8);
    const length = this.layJoints(cursor, now, scale);
    this.rope.alpha = ramp(length, 0.3 * ROPE.width, 1.5 * ROPE.width);
    this.rope.visible = this.rope.alpha > 0;

    cursor.path.curveAt(now - elapsedMs, behind);
    cursor.path.curveAt(now - elapsedMs * Math.random(), sample);
    const sparks = (SPARKS_PER_UNIT * distance(behind, cursor)) / unit + (RESTING_SPARKS_PER_SECOND * elapsedMs) / 1000;
    this.particles.emit(SPARKS, sample, Math.min(sparks, 3), Math.random() < 0.3 ? 0xffffff : colour);
  }

  /** Spaces the joints evenly along the recent path, so that the taper holds at any speed. Returns the rope's length. */
  private layJoints({ path, x, y }: Cursor, now: number, scale: number): number {
    const { joints, past, along } = this;
    past[0].x = x;
    past[0].y = y;
    for (let index = 1; index < JOINTS; index++) {
      path.curveAt(now - (SPAN_MS * index) / (JOINTS - 1), past[index]);
      along[index] = along[index - 1] + distance(past[index], past[index - 1]);
    }
    const length = along[JOINTS - 1];
    for (let index = 0, next = 1; index < JOINTS; index++) {
      const wanted = (length * index) / (JOINTS - 1);
      while (next < JOINTS - 1 && along[next] < wanted) next++;
      const share = (wanted - along[next - 1]) / (along[next] - along[next - 1] || 1);
      joints[index].set(
        lerp(past[next - 1].x, past[next].x, share) / scale,
        lerp(past[next - 1].y, past[next].y, share) / scale,
      );
    }
    // Rounds what corners are left, where a wide rope would fold over itself.
    for (let pass = 0; pass < 3; pass++) {
      for (let index = 1; index < JOINTS - 1; index++) {
        const joint = joints[index];
        joint.x = joint.x / 2 + (joints[index - 1].x + joints[index + 1].x) / 4;
        joint.y = joint.y / 2 + (joints[index - 1].y + joints[index + 1].y) / 4;
      }
    }
    return length / scale;
  }
}
