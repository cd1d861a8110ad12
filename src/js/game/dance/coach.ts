import { lerp, ramp } from '../../core/math';
import type { Attitude } from '../../game-kit/doll/doll';
import type { Choreography } from './rules/choreography';

/** Seconds by which each part trails the body. That is what makes a move flow instead of turn. */
const TRAIL = { forearm: 0.07, head: 0.11 };
/** How far a move draws back before it starts, and swings past its pose before it settles. */
const WIND_UP = 1.3;
/** Of a crouch, the dip on each beat; in torsos, the hips' sway and a foot's step; and the rise as both arms go up. */
const GROOVE = { dip: 0.16, sway: 0.15, stepOut: 0.24, stepUp: 0.2, hop: 0.13 };

function withWindUp(share: number): number {
  const half = (part: number): number => (part * part * ((WIND_UP + 1) * part - WIND_UP)) / 2;
  return share < 0.5 ? half(2 * share) : 1 - half(2 - 2 * share);
}

/** How the coach stands at a moment of the song. */
export function coachAt(dance: Choreography, time: number, isSitting: boolean): Attitude {
  const [now, forearms, head] = [0, TRAIL.forearm, TRAIL.head].map((late) =>
    dance.postureAt(time + TRAIL.forearm - late, withWindUp),
  );
  const beats = time / dance.beat;
  // The weight drops quickly onto each beat, and rises slowly from it. It goes from foot to foot every two beats.
  const drop = (1 - Math.abs(Math.sin(Math.PI * beats))) ** 1.5;
  const weight = Math.sin((Math.PI * beats) / 2 + 0.6);
  const rising = ramp(Math.min(now.arms[0], now.arms[2]), 110, 160) * (1 - drop);
  const arms = now.arms.map((angle, limb) => (limb % 2 ? forearms.arms[limb] : angle) - 3 * drop);
  const posture = { arms, lean: now.lean - 3 * weight, crouch: Math.max(0, now.crouch) + GROOVE.dip * drop };
  const headTilt = 1.2 * (head.lean - now.lean) + 7 * Math.sin((Math.PI * beats) / 2 - 0.3);
  if (isSitting)
    return {
      ...posture,
      headTilt,
      isSitting,
      feet: [0, 1].map((side) => ({ out: 0.12, up: side * 0.06 * (1 - drop) })),
    };
  const free = [weight, -weight].map((share) => Math.max(0, share));
  return {
    ...posture,
    headTilt,
    sway: GROOVE.sway * weight - now.lean / 90,
    hop: GROOVE.hop * rising,
    feet: free.map((share) => ({
      out: GROOVE.stepOut * lerp(share, 1, Math.max(0, now.crouch)),
      up: GROOVE.stepUp * share * (1 - drop) * (1 - now.crouch),
    })),
  };
}
