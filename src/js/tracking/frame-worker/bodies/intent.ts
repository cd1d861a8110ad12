import { clamp, distance, mean, ramp, type CameraPoint } from '../../../core/math';
import type { Signs } from '../../shared/body';
import type { RoomFacts } from '../room/room-monitor';
import type { ArmTrack } from './arm-track';
import type { BodyMotion } from './body-motion';
import type { BodyReading } from './models/heatmaps';
import {
  DROP,
  EVIDENCE,
  HAND_DROP,
  JOINT_RADIUS,
  LOOKALIKE,
  MOVING_BODY,
  PLAYING_HAND,
  SQUARE_ON,
  STIRRING,
  SWINGING_HAND,
} from './tuning';

/** Adds up the signs that someone wants to play. One bad reading takes little away. */
export class Intent implements Signs {
  isAlive = false;
  movement = 0;
  gesture = 0;
  raisedHand = 0;

  /** A turned back is given no arms. `faces` are the neighbours'. */
  note(
    arms: readonly ArmTrack[],
    { nose, shoulders, elbows, hands }: BodyReading,
    body: BodyMotion & { facing: number },
    faces: readonly CameraPoint[],
    room: RoomFacts,
    elapsedMs: number,
  ): void {
    const radius = JOINT_RADIUS * body.torso;
    this.isAlive = room.hasChanged(nose, radius);
    const stirring = mean(
      [...elbows, ...hands.map(([likeliest]) => likeliest)].map((joint) => Number(room.isMoving(joint, radius))),
    );
    const signs = {
      movement: Math.max(this.isAlive ? ramp(body.pace, ...MOVING_BODY) : 0, ramp(stirring, ...STIRRING)),
      gesture: 0,
      raisedHand: 0,
    };
    for (const arm of arms.filter((each) => each.isSeen && room.hasChanged(each, radius))) {
      // The model invents hands for people who only watch, but seldom with an elbow beside them, or on moving pixels.
      const beside = elbows.filter((elbow) => distance(elbow, arm) < PLAYING_HAND.toElbow * body.torso);
      const elbow = ramp(Math.max(0, ...beside.map(({ confidence }) => confidence)), ...PLAYING_HAND.elbow);
      // A neckline, a shoulder or a face passes for a hand too.
      const isNear = (points: readonly CameraPoint[], torsos: number): boolean =>
        points.some((point) => distance(point, arm) < torsos * body.torso);
      if (isNear(shoulders, LOOKALIKE.shoulder) || isNear(faces, LOOKALIKE.face)) continue;
      const confidence =
        arm.confidence - (Math.abs(arm.x - body.x) < LOOKALIKE.side * body.torso ? LOOKALIKE.doubt : 0);
      // A child who points at the menu's last row holds one hand out, and not up. Two are no pointing.
      const isAlone = arms.every((other) => other === arm || other.state === 'down');
      const isPointing = isAlone && arm.isHeldOut && body.facing > SQUARE_ON;
      const raised =
        arm.drop < (isPointing ? DROP.up : HAND_DROP.raised) ? elbow * ramp(confidence, ...PLAYING_HAND.raised) : 0;
      const speed = room.isMoving(arm, radius) ? ramp(arm.speed, ...SWINGING_HAND) : 0;
      const swung = elbow * speed * ramp(confidence, ...PLAYING_HAND.swung);
      signs.raisedHand = Math.max(signs.raisedHand, raised);
      signs.gesture = Math.max(
        signs.gesture,
        raised,
        arm.drop < (body.facing > SQUARE_ON ? HAND_DROP.swung : HAND_DROP.raised) ? swung : 0,
      );
      signs.movement = Math.max(signs.movement, raised, swung);
    }
    for (const name of ['movement', 'gesture', 'raisedHand'] as const)
      this[name] = added(this[name], signs[name], elapsedMs);
  }
}

/** `sign` is from 0 to 1. One reading counts for only so long, however rare readings are. */
function added(evidence: number, sign: number, elapsedMs: number): number {
  const gained = (sign * Math.min(elapsedMs, EVIDENCE.readingMs)) / EVIDENCE.riseMs;
  return clamp(
    evidence * Math.exp((-(1 - sign) * Math.min(elapsedMs, EVIDENCE.riseMs)) / EVIDENCE.fadeMs) + gained,
    0,
    1,
  );
}
