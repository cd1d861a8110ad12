import { lerp, norm, settle, type CameraPoint } from '../../../core/math';
import type { BodyPosition } from '../../shared/body';
import type { Frame } from '../../shared/picture';
import { TrunkPatch } from './trunk-patch';
import { COAST_MS, SETTLE_MS, STEP, WALKING_SPEED } from './tuning';

/** Where someone stands. Their pixels are followed in every frame, and each reading corrects the drift. */
export class BodyMotion implements BodyPosition {
  x: number;
  y: number;
  torso: number;
  /** Torsos a second, across the picture. */
  velocity = 0;
  travel: CameraPoint = { x: 0, y: 0 };
  private climb = 0;
  private patch: TrunkPatch | undefined;
  private followedAt: number;

  constructor(
    { x, y, torso }: BodyPosition,
    public seenAt: number,
  ) {
    [this.x, this.y, this.torso, this.followedAt] = [x, y, torso, seenAt];
  }

  get position(): BodyPosition {
    return { x: this.x, y: this.y, torso: this.torso };
  }

  /** Torsos a second, in any direction. */
  get pace(): number {
    return norm(this.velocity, this.climb);
  }

  get isWalking(): boolean {
    return Math.abs(this.velocity) > WALKING_SPEED;
  }

  /** Moves on to a new frame. Unless `isTheirs` accepts the place that their pixels have gone to, they walk on unseen. */
  advance({ picture, time }: Frame, isTheirs: (place: BodyPosition) => boolean): void {
    const elapsedMs = Math.max(time - this.followedAt, 1);
    const { x, y, torso } = this;
    const shift = this.patch?.shiftIn(picture);
    if (shift && isTheirs({ x: x + shift.x, y: y + shift.y, torso })) {
      const [perSecond, share] = [1000 / torso / elapsedMs, settle(elapsedMs, SETTLE_MS.velocity)];
      this.velocity = lerp(this.velocity, shift.x * perSecond, share);
      this.climb = lerp(this.climb, -shift.y * perSecond, share);
      [this.x, this.y] = [x + shift.x, y + shift.y];
      this.travel = { x: this.travel.x + shift.x, y: this.travel.y + shift.y };
    } else if (this.isWalking && time - this.seenAt < COAST_MS) this.x += (this.velocity * torso * elapsedMs) / 1000;
    this.patch = new TrunkPatch(picture, this.position);
    this.followedAt = time;
  }

  couldBeAt(middle: CameraPoint, expected: BodyPosition, time: number): boolean {
    const step = STEP.least + (STEP.perSecond * Math.min(time - this.seenAt, STEP.mostMs)) / 1000;
    // Nobody else is above or below them, and a jump is quick.
    return norm(middle.x - expected.x, (middle.y - expected.y) / 2) <= step * this.torso;
  }

  /** A reading of an earlier frame has found them at `middle`, when they were thought to be at `then`. */
  correct(middle: CameraPoint, then: CameraPoint, time: number): void {
    const share = settle(Math.max(time - this.seenAt, 1), SETTLE_MS.place);
    this.x += share * (middle.x - then.x);
    this.y += share * (middle.y - then.y);
    this.seenAt = time;
  }
}
