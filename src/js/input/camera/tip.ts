import { AXES, copyPoint, distance, lerp, norm, type CameraPoint } from '../../core/math';
import type { Limb } from '../../tracking/roster/state';
import { INDEX_TIP, palmCentre, readPoint, type HandPose } from '../../tracking/shared/landmarks';
import { AimHold } from '../press/aim-hold';
import { PressDetector, type PoseVerdict, type PressAim } from '../press/press-detector';
import { Predictor } from './predictor';
import { HANDOVER_GAP } from './tuning';

/** With when it was there, on the page's clock. */
export type TimedLimb = Limb & { time: number };

/** One limb between results, in the camera's space: where it points, how large it is and whether it presses. */
export class Tip {
  /** Its limb's. */
  readonly id: number;
  seat: number;
  by: 'finger' | 'arm';
  readonly predictor: Predictor;
  readonly point: CameraPoint;
  length: number;
  isSure: boolean;
  seenAt: number;
  /** Sightings in a row that lacked this limb. */
  misses = 0;
  private readonly palm: CameraPoint;
  private aimHold = new AimHold();
  /** Of the last pose that the model read. */
  private verdict: PoseVerdict = { closure: 0, lean: 0, isMimicked: true };
  /** Keeps the pointer in its place when a finger gives way to an arm, or an arm to a finger. */
  private readonly offset = { x: 0, y: 0 };

  constructor(
    limb: TimedLimb,
    public presses = new PressDetector(),
  ) {
    this.id = limb.id;
    this.seat = limb.seat;
    this.by = limb.hand ? 'finger' : 'arm';
    this.isSure = limb.isSure;
    this.point = { ...limb.tip };
    this.palm = { ...limb.palm };
    this.length = limb.length;
    this.seenAt = limb.time;
    this.predictor = new Predictor(this.point, limb.time);
  }

  get speed(): number {
    return this.predictor.speed;
  }

  /** The pointer is being kept where it was aimed, while the finger curls or presses. */
  get isHeld(): boolean {
    return this.aimHold.isHolding;
  }

  /** After a dropout: could the hand have got here by carrying on? If not, no line may join the two places. */
  couldReach({ palm, time }: TimedLimb): boolean {
    const travelled = distance(this.palm, palm) / this.length;
    return this.misses === 0 || travelled < 1.2 + (1.5 * this.speed * (time - this.seenAt)) / 1000;
  }

  /** Returns the aim of a press, if this result completes one. */
  observe(limb: TimedLimb, judge: (pose: HandPose) => PoseVerdict): PressAim | undefined {
    const { palm, point: tip, offset } = this;
    const { time, hand } = limb;
    this.updateOffset(limb);
    copyPoint(palm, limb.palm);
    for (const axis of AXES) tip[axis] = limb.tip[axis] + offset[axis];

    this.isSure = limb.isSure;
    this.length = lerp(this.length, limb.length, 0.2);
    this.seenAt = time;
    this.misses = 0;
    const aim = hand?.pose && this.notePose(hand.pose, time - hand.pose.age, judge(hand.pose));
    if (hand) return this.steady(aim);
    this.predictor.observe(tip, time, this.length, limb.pivot);
    return undefined;
  }

  /** Returns the press, placed where the pointer has been kept. */
  private steady(pressed: PressAim | undefined): PressAim | undefined {
    const { aimHold, predictor, seenAt: time, length } = this;
    const sample = { ...this.verdict, time, tip: { ...this.point }, palm: { ...this.palm }, length };
    const aim = pressed && aimHold.isHolding ? { ...pressed, tip: { ...aimHold.point } } : pressed;
    if (aim) aimHold.press(aim.tip, sample);
    aimHold.update(sample, this.presses.isPressed);
    if (aim) predictor.restart(aimHold.point);
    predictor.observe(aimHold.point, time, length);
    return aim;
  }

  private updateOffset({ hand, tip, palm, time }: TimedLimb): void {
    const { offset, length } = this;
    const by = hand ? 'finger' : 'arm';
    let kept = Math.exp(
      -(time - this.seenAt) / HANDOVER_GAP.ms - distance(palm, this.palm) / length / HANDOVER_GAP.lengths,
    );
    if (by !== this.by) {
      for (const axis of AXES) offset[axis] = this.point[axis] - tip[axis];
      kept = Math.min(1, (HANDOVER_GAP.most * length) / norm(offset.x, offset.y));
      // An arm never presses, and a hand that comes back closed has not pressed either.
      this.presses = new PressDetector();
      this.aimHold = new AimHold();
    }
    for (const axis of AXES) offset[axis] *= kept;
    this.by = by;
  }

  private notePose({ points }: HandPose, time: number, verdict: PoseVerdict): PressAim | undefined {
    const [tip, palm] = [readPoint(points, INDEX_TIP, { x: 0, y: 0 }), palmCentre(points, { x: 0, y: 0 })];
    this.verdict = verdict;
    return this.presses.update({ ...verdict, time, tip, palm, length: this.length });
  }
}
