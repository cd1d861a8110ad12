import { lerp, type CameraPoint } from '../../core/math';
import { Predictor } from '../../input/camera/predictor';
import { ARM } from '../../input/camera/tuning';
import { HAND_IN_TORSOS, type Body, type Joint } from '../../tracking/shared/body';
import { legsOf, sidesOf } from '../../tracking/shared/sides';
import type { JointName } from './types';

/** A joint shows from the first confidence on, and is kept down to the second. */
const SURE = { begin: 0.4, keep: 0.3 };
/** The tracker follows a hand by its knuckles. The wrist is this share of the way from there to the elbow. */
const TO_WRIST = 0.2;
/** A reading that is older than this says nothing of where a joint is. */
const STALE_MS = 500;

/** One person's joints between readings: smoothed, and carried on to the moment of drawing. */
export class JointTracks {
  private readonly tracks = new Map<JointName, { predictor: Predictor; confidence: number }>();
  private seenAt = -Infinity;

  observe(body: Body, capturedAt: number): void {
    const { tracks } = this;
    const time = capturedAt - body.age;
    // Someone who is not read in a frame is reported as they last were.
    if (time <= this.seenAt + 1) return;
    if (time - this.seenAt > STALE_MS) tracks.clear();
    this.seenAt = time;
    for (const [name, joint] of jointsOf(body)) {
      if (joint.confidence < SURE[tracks.has(name) ? 'keep' : 'begin']) tracks.delete(name);
      else {
        const predictor = tracks.get(name)?.predictor ?? new Predictor(joint, time, ARM);
        predictor.observe(joint, time, HAND_IN_TORSOS * body.torso, name.endsWith('Wrist') ? body : undefined);
        tracks.set(name, { predictor, confidence: joint.confidence });
      }
    }
  }

  at(now: number): [JointName, Joint][] {
    if (now - this.seenAt > STALE_MS) return [];
    return [...this.tracks].map(([name, { predictor, confidence }]) => [
      name,
      { ...predictor.at(now, { x: 0, y: 0 }), confidence },
    ]);
  }
}

/** Someone who faces the camera has their right side on the picture's left. */
function jointsOf(body: Body): [JointName, Joint][] {
  const [arms, legs] = [sidesOf(body), legsOf(body)];
  const limbs = (['right', 'left'] as const).flatMap((side, index): [JointName, Joint][] => {
    const [{ shoulder, elbow, hand }, [hip, knee, ankle]] = [arms[index], legs[index]];
    const towards: CameraPoint = elbow.confidence > SURE.keep ? elbow : hand;
    const wrist = {
      x: lerp(hand.x, towards.x, TO_WRIST),
      y: lerp(hand.y, towards.y, TO_WRIST),
      confidence: hand.isSeen ? hand.confidence : 0,
    };
    return [
      [`${side}Shoulder`, shoulder],
      [`${side}Elbow`, elbow],
      [`${side}Wrist`, wrist],
      [`${side}Hip`, hip],
      [`${side}Knee`, knee],
      [`${side}Ankle`, ankle],
    ];
  });
  return [['nose', body.head], ...limbs];
}
