import { AXES, distance, lerp, type CameraPoint } from '../../core/math';
import { handLength, INDEX_TIP, palmCentre, readPoint, type Hand, type HandPose } from '../../tracking/hands/landmarks';
import { Predictor } from './predictor';
import { PressDetector, type PoseVerdict, type PressAim } from '../press/press-detector';

/** One hand between sightings, in the camera's space: its fingertip, its size and whether it presses. */
export class Finger {
  /** Its hand's. */
  readonly id: number;
  readonly predictor: Predictor;
  readonly tip: CameraPoint = { x: 0, y: 0 };
  length: number;
  isSure: boolean;
  /** Sightings in a row that lacked this hand. */
  misses = 0;
  private readonly palm: CameraPoint = { x: 0, y: 0 };
  private readonly scratch: CameraPoint = { x: 0, y: 0 };
  /** While pressing, the pointer rides on the palm at this offset, so that it does not dive with the closed finger. */
  private readonly grip = { x: 0, y: 0 };

  constructor(
    { id, points, isSure }: Hand,
    public seenAt: number,
    readonly presses = new PressDetector(),
  ) {
    this.id = id;
    this.isSure = isSure;
    readPoint(points, INDEX_TIP, this.tip);
    palmCentre(points, this.palm);
    this.length = handLength(points);
    this.predictor = new Predictor(this.tip, seenAt);
  }

  get speed(): number {
    return this.predictor.speed;
  }

  /** After a dropout: could the hand have got here by carrying on? If not, no line may join the two places. */
  couldReach({ points }: Hand, time: number): boolean {
    const travelled = distance(this.palm, palmCentre(points, this.scratch)) / this.length;
    return this.misses === 0 || travelled < 1.2 + (1.5 * this.speed * (time - this.seenAt)) / 1000;
  }

  /** Returns the aim of a press, if this sighting completes one. */
  observe(hand: Hand, time: number, judge: (pose: HandPose) => PoseVerdict): PressAim | undefined {
    const { palm, grip, scratch: held } = this;
    palmCentre(hand.points, palm);
    readPoint(hand.points, INDEX_TIP, this.tip);
    this.isSure = hand.isSure;
    this.length = lerp(this.length, handLength(hand.points), 0.2);
    this.seenAt = time;
    this.misses = 0;
    const aim = hand.pose && this.notePose(hand.pose, time - hand.pose.age, judge(hand.pose));
    if (aim) for (const axis of AXES) grip[axis] = aim.tip[axis] - palm[axis];
    held.x = palm.x + grip.x;
    held.y = palm.y + grip.y;
    const point = this.presses.isPressed ? held : this.tip;
    if (aim) this.predictor.restart(point);
    this.predictor.observe(point, time, this.length);
    return aim;
  }

  private notePose({ points }: HandPose, time: number, verdict: PoseVerdict): PressAim | undefined {
    const [tip, palm] = [readPoint(points, INDEX_TIP, { x: 0, y: 0 }), palmCentre(points, { x: 0, y: 0 })];
    return this.presses.update({ ...verdict, time, tip, palm, length: this.length });
  }
}
