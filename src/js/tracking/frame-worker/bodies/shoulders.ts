// What one reading says of where someone stands, how large they are, which way they face, and whether they are there at all.
import { clamp, distance, mean, ramp, type CameraPoint, type Size } from '../../../core/math';
import type { BodyPosition, Joint } from '../../shared/body';
import type { BodyReading } from './models/heatmaps';
import { HIPS, LEG_MARGIN, ON_SHOULDER, SHOULDERS } from './tuning';

export function middleOf({ nose, shoulders }: BodyReading, expected: BodyPosition): CameraPoint {
  const isCollapsed = Math.abs(shoulders[0].x - shoulders[1].x) < SHOULDERS.collapsed * expected.torso;
  const { x, y } = between(shoulders);
  return { x: isCollapsed ? (nose.x + x) / 2 : x, y };
}

/** With how far it can be trusted, from 0 to 1. The model pulls the hips towards where the crop should have them. */
export function torsoOf(
  { shoulders, hips }: BodyReading,
  expected: BodyPosition,
  { height }: Size,
): { length: number; trust: number } {
  const [top, bottom] = [between(shoulders), between(hips)];
  const isTelling =
    bottom.y < height - HIPS.margin * expected.torso && Math.abs(top.y - expected.y) < HIPS.offset * expected.torso;
  const trust = isTelling ? ramp(Math.min(top.confidence, bottom.confidence), ...HIPS.confidence) : 0;
  return { length: distance(top, bottom) / HIPS.bias, trust };
}

/** 1 for someone who faces us, whose left side is on the picture's right; -1 for a back; 0 when it cannot be told. */
export function facingOf({ shoulders, elbows }: BodyReading, torso: number): number {
  const [ofShoulders, ofElbows] = [shoulders, elbows].map(([left, right]) =>
    clamp((left.x - right.x) / (SHOULDERS.square * torso), -1, 1),
  );
  // Arms can cross, so the elbows count only where the shoulders say little.
  return ofShoulders + (1 - Math.abs(ofShoulders)) * 0.5 * ofElbows;
}

/** A bare wall gives about 0.1, a crowd 0.35, and a person 0.7. */
export function presenceOf({ nose, shoulders }: BodyReading): number {
  return mean([nose, ...shoulders].map(({ confidence }) => confidence));
}

/** The model puts a hand that it cannot find on a shoulder. */
export function isOnShoulder(hand: Joint, shoulders: readonly Joint[], torso: number): boolean {
  return (
    hand.confidence < ON_SHOULDER.sure && shoulders.some((each) => distance(each, hand) < ON_SHOULDER.within * torso)
  );
}

/** The model invents legs for someone whom the picture cuts off, and puts them at its edge. */
export function withinPicture(reading: BodyReading, { width, height }: Size): BodyReading {
  const margin = LEG_MARGIN * height;
  const [hips, knees, ankles] = [reading.hips, reading.knees, reading.ankles].map((pair) =>
    pair.map((joint) =>
      joint.x > 0 && joint.x < width && joint.y < height - margin ? joint : { ...joint, confidence: 0 },
    ),
  );
  return { ...reading, hips, knees, ankles };
}

function between([a, b]: Joint[]): Joint {
  return { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2, confidence: (a.confidence + b.confidence) / 2 };
}
