// What one reading says of where someone stands, which way they face, and whether they are there at all.
import { clamp, distance, mean, type CameraPoint } from '../../../core/math';
import type { BodyPosition, Joint } from '../../shared/body';
import type { BodyReading } from './models/heatmaps';
import { ON_SHOULDER, PLAINLY_THERE, SHOULDERS } from './tuning';

export function middleOf({ nose, shoulders: [left, right] }: BodyReading, expected: BodyPosition): CameraPoint {
  const isCollapsed = Math.abs(left.x - right.x) < SHOULDERS.collapsed * expected.torso;
  return { x: isCollapsed ? (nose.x + expected.x) / 2 : (left.x + right.x) / 2, y: (left.y + right.y) / 2 };
}

/** 1 for someone who faces us, whose left side is on the picture's right; -1 for a back; 0 when it cannot be told. */
export function facingOf({ shoulders, elbows }: BodyReading, torso: number): number {
  const [ofShoulders, ofElbows] = [shoulders, elbows].map(([left, right]) =>
    clamp((left.x - right.x) / (SHOULDERS.square * torso), -1, 1),
  );
  // Arms can cross, so the elbows count only where the shoulders say little.
  return ofShoulders + (1 - Math.abs(ofShoulders)) * 0.5 * ofElbows;
}

/** The mean confidence of the three surest joints. A bare wall gives about 0.3. */
export function presenceOf({ nose, shoulders, elbows, hands }: BodyReading): number {
  const joints = [nose, ...shoulders, ...elbows, ...hands.map(([likeliest]) => likeliest)];
  return mean(
    joints
      .map(confidenceOf)
      .sort((a, b) => b - a)
      .slice(0, 3),
  );
}

export function isPlainlyThere({ nose, shoulders }: BodyReading): boolean {
  return mean([nose, ...shoulders].map(confidenceOf)) >= PLAINLY_THERE;
}

function confidenceOf({ confidence }: Joint): number {
  return confidence;
}

/** The model puts a hand that it cannot find on a shoulder. */
export function isOnShoulder(hand: Joint, shoulders: readonly Joint[], torso: number): boolean {
  return (
    hand.confidence < ON_SHOULDER.sure && shoulders.some((each) => distance(each, hand) < ON_SHOULDER.within * torso)
  );
}
