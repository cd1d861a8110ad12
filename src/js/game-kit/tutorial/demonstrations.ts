// How the mascot shows each gesture, with the arm on the screen's right. A showing runs from 0 to 1, and then again.

import type { Abilities } from '../../core/abilities';
import { lerp, ramp } from '../../core/math';
import { DOLL_FLOOR, type Attitude } from '../doll/doll';
import type { Gesture } from '../rules/gestures';
import { AT_EASE, jointsOf, type BodyPoint } from '../rules/posture';

export interface Demonstration {
  /** Its attitude at each share of a showing, from which it eases to the next. */
  keys: [number, Partial<Attitude>][];
  /** The share at which the move has been made. */
  madeAt: number;
  /** Where its own copy of the game's thing is. */
  thing?(share: number): BodyPoint;
}

const right = (upper: number, fore: number): Partial<Attitude> => ({ arms: [45, -45, upper, fore] });
const both = (upper: number, fore: number): Partial<Attitude> => ({ arms: [upper, fore, upper, fore] });
const handAt = (upper: number, fore: number): BodyPoint =>
  jointsOf({ ...AT_EASE, ...right(upper, fore) }).sides[1].hand;

// prettier-ignore
export const DEMONSTRATIONS: Record<Gesture, Demonstration> = {
  swipe: { keys: [[0.3, right(155, 170)], [0.42, right(160, 180)], [0.56, right(45, 35)], [0.85, right(40, 30)]], madeAt: 0.5, thing: () => handAt(100, 105) },
  rest:  { keys: [[0.25, right(100, 135)], [0.85, right(100, 135)]], madeAt: 0.7, thing: () => handAt(100, 135) },
  touch: { keys: [[0.3, right(25, 150)], [0.48, right(115, 125)], [0.8, right(115, 125)]], madeAt: 0.46, thing: () => handAt(115, 125) },
  lean:  { keys: [[0.25, { ...both(45, -45), lean: -24 }], [0.6, { ...both(45, -45), lean: 24 }], [0.85, { ...both(45, -45), lean: 24 }]], madeAt: 0.6 },
  pose:  { keys: [[0.15, {}], [0.4, both(90, 90)], [0.85, both(90, 90)]], madeAt: 0.5 },
  jump:  { keys: [[0.3, { ...both(25, 10), crouch: 0.6 }], [0.5, { ...both(150, 165), hop: 0.95 }], [0.7, { ...both(50, 40), crouch: 0.45 }]], madeAt: 0.72, thing: (share) => ({ x: lerp(2.2, -2.2, share), y: DOLL_FLOOR - 0.1 }) },
  swing: { keys: [[0.35, { ...right(6, 0), crouch: 0.35 }], [0.55, right(150, 165)], [0.85, right(155, 170)]], madeAt: 0.56, thing: () => handAt(150, 165) },
};

/** From a chair, arms thrown up are a jump. */
export function attitudeAt({ keys }: Demonstration, share: number, { seated, arms }: Abilities): Attitude {
  const all: Demonstration['keys'] = [[0, {}], ...keys, [1, {}]];
  const next = all.findIndex(([at]) => at > share);
  const [from, to] = [all[next - 1], all[next]].map(([at, attitude]) => ({ ...AT_EASE, hop: 0, ...attitude, at }));
  const eased = (1 - Math.cos(Math.PI * ramp(share, from.at, to.at))) / 2;
  const angles = from.arms.map((angle, limb) => lerp(angle, to.arms[limb], eased));
  const [lean, crouch, hop] = (['lean', 'crouch', 'hop'] as const).map((part) => lerp(from[part], to[part], eased));
  return {
    arms: arms === 'left' ? [...angles.slice(2), ...angles.slice(0, 2)] : angles,
    lean,
    crouch,
    hop: seated ? 0 : hop,
    headTilt: lean / 3,
    isSitting: seated,
  };
}
