import { copyPoint, distance, type CameraPoint, type ScreenPoint } from '../../core/math';
import type { CameraMove } from '../../tracking/shared/camera-move';
import type { HandPose } from '../../tracking/shared/landmarks';
import type { Aim, Cursor } from '../cursor';
import type { Cursors } from '../cursors';
import type { PoseVerdict } from '../press/press-detector';
import { Drift } from './drift';
import type { PointerMapping } from './pointer-mapping';
import type { TimedLimb, Tip } from './tip';
import { PROOF_MS, STIR } from './tuning';

/** Ties one tip, in the camera's space, to its cursor on the screen. */
export class CameraCursor {
  readonly cursor: Cursor;
  private readonly drift = new Drift();
  private readonly stirredAt: CameraPoint;
  private readonly predicted: CameraPoint = { x: 0, y: 0 };
  private readonly from: Aim = { x: 0, y: 0, time: 0 };
  private readonly to: Aim = { x: 0, y: 0, time: 0 };

  constructor(
    readonly tip: Tip,
    private readonly cursors: Cursors,
    private readonly mapping: PointerMapping,
    now: number,
  ) {
    this.cursor = cursors.add('camera', this.place(tip.point, this.to), now);
    Object.assign(this.cursor, { by: tip.by, player: tip.seat });
    this.stirredAt = { ...tip.point };
  }

  observe(limb: TimedLimb, now: number, judge: (pose: HandPose) => PoseVerdict): void {
    const { tip, cursor, cursors, from, to } = this;
    const { time } = limb;
    const isProof = tip.isSure && limb.isSure && tip.misses === 0 && time - tip.seenAt < PROOF_MS;
    this.aimAt(tip.point, tip.seenAt, from);
    const aim = tip.observe(limb, judge);
    if (isProof) cursor.prove(from, this.aimAt(tip.point, time, to));
    cursor.by = tip.by;
    cursor.mayPick = !limb.mayBePicture;
    cursor.pressed = tip.presses.isPressed;
    if (aim) cursors.press(cursor, this.aimAt(aim.tip, aim.time, { x: 0, y: 0, time: 0 }), now);
    if (distance(this.stirredAt, tip.point) > STIR * tip.length) {
      copyPoint(this.stirredAt, tip.point);
      cursors.used.emit('camera');
    }
  }

  followCamera(move: CameraMove, now: number): void {
    this.tip.predictor.follow(move);
    this.drift.noteMove(move, now);
  }

  /** Moves the cursor to where the tip should be by now. */
  update(now: number): void {
    const { tip, mapping, predicted } = this;
    tip.predictor.at(now, predicted);
    this.drift.update(predicted, tip.length, (point) => mapping.place(point, { x: 0, y: 0 }, tip.seat), now);
    const { x, y } = this.place(predicted, this.to);
    this.cursor.moveTo(x, y, now);
  }

  private place(point: CameraPoint, out: ScreenPoint): ScreenPoint {
    return this.drift.cancel(this.mapping.place(point, out, this.tip.seat));
  }

  private aimAt(point: CameraPoint, time: number, out: Aim): Aim {
    this.place(point, out);
    out.time = time;
    return out;
  }
}
