import { copyPoint, distance, type CameraPoint, type ScreenPoint } from '../../core/math';
import type { Hand, HandPose } from '../../tracking/hands/landmarks';
import type { Aim, Cursor } from '../cursor';
import type { Cursors } from '../cursors';
import type { Finger } from './finger';
import type { PoseVerdict } from '../press/press-detector';

/** A straight line between sightings further apart than this is a guess, not a proof. */
const PROOF_MS = 250;
/** Hand lengths that a hand must move to count as someone doing something. */
const STIR = 0.25;

/** Ties one finger, in the camera's space, to its cursor on the screen. */
export class CameraCursor {
  readonly cursor: Cursor;
  private readonly stirredAt: CameraPoint;
  private readonly predicted: CameraPoint = { x: 0, y: 0 };
  private readonly from: Aim = { x: 0, y: 0, time: 0 };
  private readonly to: Aim = { x: 0, y: 0, time: 0 };

  constructor(
    readonly finger: Finger,
    private readonly cursors: Cursors,
    private readonly place: (point: CameraPoint, out: ScreenPoint) => ScreenPoint,
    now: number,
  ) {
    this.cursor = cursors.add('camera', place(finger.tip, this.to), now);
    this.stirredAt = { ...finger.tip };
  }

  observe(hand: Hand, time: number, now: number, judge: (pose: HandPose) => PoseVerdict): void {
    const { finger, cursor, cursors, from, to } = this;
    const isProof = finger.isSure && hand.isSure && finger.misses === 0 && time - finger.seenAt < PROOF_MS;
    this.aimAt(finger.tip, finger.seenAt, from);
    const aim = finger.observe(hand, time, judge);
    if (isProof) cursor.prove(from, this.aimAt(finger.tip, time, to));
    cursor.pressed = finger.presses.isPressed;
    if (aim) cursors.press(cursor, this.aimAt(aim.tip, aim.time, { x: 0, y: 0, time: 0 }), now);
    if (distance(this.stirredAt, finger.tip) > STIR * finger.length) {
      copyPoint(this.stirredAt, finger.tip);
      cursors.used.emit('camera');
    }
  }

  /** Moves the cursor to where the finger should be by now. */
  update(now: number): void {
    const { x, y } = this.place(this.finger.predictor.at(now, this.predicted), this.to);
    this.cursor.moveTo(x, y, now);
  }

  private aimAt(point: CameraPoint, time: number, out: Aim): Aim {
    this.place(point, out);
    out.time = time;
    return out;
  }
}
