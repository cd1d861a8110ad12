// How well someone has danced a step: by where their hands went all through it, beside the coach's.
import { usesArm, type Abilities } from '../../../core/abilities';
import { lerp, mean, norm, ramp } from '../../../core/math';
import { BONES, jointsOf, type Posture } from '../../../game-kit/rules/posture';
import type { Field } from '../../../game-kit/rules/rules';
import type { Skeleton } from '../../../input/skeleton';
import type { Choreography, Step } from './choreography';
import { FOLLOWED, MISS, STILL_ARM, TIMING, TRUNK } from './tuning';

/** One reading of a dancer. */
export interface Sample {
  time: number;
  /** Torsos from each shoulder to its hand: across and down on the left, and then on the right. */
  hands: number[];
  lean: number;
  /** Undefined for someone who is not asked to crouch. */
  crouch: number | undefined;
}

const HANGING = [0, BONES.upperArm + BONES.forearm];

export function isSitting({ stance, hasLegs }: Skeleton): boolean {
  return stance.isSeated || !hasLegs;
}

/** A hand that is not seen is taken to hang. */
export function sampleOf(skeleton: Skeleton, field: Field, time: number): Sample {
  const { sides, torso, stance } = skeleton;
  const hands = sides.flatMap(({ shoulder, hand }) =>
    hand ? [((hand.x - shoulder.x) * field.width) / torso, ((hand.y - shoulder.y) * field.height) / torso] : HANGING,
  );
  return {
    time,
    hands,
    lean: stance.lean,
    crouch: isSitting(skeleton) ? undefined : Math.max(0, -stance.height / BONES.squat),
  };
}

/** Seconds before and after a step between which its readings can count. */
export function spanOf({ at }: Step, { stride }: Choreography): [number, number] {
  return [at - stride, at + 0.25 * stride];
}

/** From 0 to 1, at the timing that suits them best. `lenience` forgives misses by a factor. */
export function qualityOf(
  samples: readonly Sample[],
  step: Step,
  dance: Choreography,
  lenience: number,
  abilities: Abilities,
): number {
  const asked = (hands: number[]): number[] => hands.filter((_, part) => usesArm(abilities, part >> 1));
  const [from, to] = spanOf(step, dance);
  const qualities = TIMING.offsets.map((offset) => {
    const own = samples.filter(({ time }) => time - offset >= from && time - offset <= to);
    if (own.length < 2 || Math.abs(offset) > dance.stride / 2) return 0;
    const wanted = own.map(({ time }) => dance.postureAt(time - offset));
    const theirs = own.map(({ hands }) => asked(hands));
    const coachs = wanted.map((posture) => asked(handsOf(posture, abilities.span)));
    const miss =
      mean(own.map((sample, index) => missOf({ ...sample, hands: theirs[index] }, wanted[index], coachs[index]))) /
      lenience;
    const timing = 1 - TIMING.cost * Math.max(0, Math.abs(offset) - TIMING.onTime);
    return (
      ramp(miss, MISS.far, MISS.near) *
      ramp(followedShare(theirs, coachs) * lenience, FOLLOWED.least, FOLLOWED.full) *
      timing
    );
  });
  return Math.max(...qualities);
}

/** For a short reach, each hand goes only that share of the way from where it hangs. */
function handsOf(posture: Posture, span: number): number[] {
  return jointsOf(posture).sides.flatMap(({ shoulder, hand }) =>
    [hand.x - shoulder.x, hand.y - shoulder.y].map((part, axis) => lerp(HANGING[axis], part, span)),
  );
}

function missOf({ hands, lean, crouch }: Sample, wanted: Posture, coachs: number[]): number {
  const ofHands = mean(
    [0, 2].filter((at) => at < hands.length).map((at) => norm(hands[at] - coachs[at], hands[at + 1] - coachs[at + 1])),
  );
  return (
    ofHands +
    TRUNK.perDegree * Math.abs(lean - wanted.lean) +
    TRUNK.perCrouch * Math.abs((crouch ?? wanted.crouch) - wanted.crouch)
  );
}

/** The slope of their movement against the coach's. It is 0 for someone who stands still, in any pose. */
function followedShare(theirs: number[][], coachs: number[][]): number {
  let [together, coachAlone] = [0, 1e-3];
  for (const part of coachs[0].keys()) {
    const middle = mean(coachs.map((hands) => hands[part]));
    coachs.forEach((hands, index) => {
      together += (hands[part] - middle) * theirs[index][part];
      coachAlone += (hands[part] - middle) ** 2;
    });
  }
  // The step may not move the one arm that they use.
  return coachs[0].length === 2 && coachAlone < STILL_ARM * coachs.length ? 1 : together / coachAlone;
}
