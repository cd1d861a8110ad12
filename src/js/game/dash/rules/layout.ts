// Where the track is on the screen. It runs from the horizon, at scale 0, to the carts, at scale 1.
import type { StagePoint } from '../../../core/math';
import type { Field } from '../../../game-kit/rules/rules';

/** Fractions of the screen's height. */
export const HORIZON = 0.34;
export const GROUND = 0.88;

/** Half a lane's width at the carts, in units. It is what everything in a lane is measured by. */
export function halfLane({ width }: Field, players: number): number {
  return Math.min(0.3, (0.48 * width) / players);
}

/** For something that is so many lengths of track away. */
export function scaleAt(lengths: number): number {
  return 1 / (1 + Math.max(lengths, -0.6));
}

/** `across` is from the road's middle, and `up` from its surface. Both are in half lanes. */
export function project(field: Field, players: number, scale: number, across: number, up = 0): StagePoint {
  const unit = scale * halfLane(field, players);
  return {
    x: 0.5 + (across * unit) / field.width,
    y: HORIZON + (GROUND - HORIZON) * scale - (up * unit) / field.height,
  };
}

export function middleOfLane(lane: number, players: number): number {
  return 2 * lane + 1 - players;
}
