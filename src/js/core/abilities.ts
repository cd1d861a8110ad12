// How bodies differ. Each player has their own of these, and guests share those in Settings.
import { lerp } from './math';

/** The values of each, the default first. */
export const ABILITY_CHOICES = {
  /** How much help they get. */
  ease: [0, 1, 2],
  /** Which they use. */
  arms: ['both', 'left', 'right'],
  seated: [false, true],
  /** Their pointer is smoothed further, for a hand that shakes. */
  steady: [false, true],
  /** The share of a full reach that is easy for them. */
  span: [1, 0.85, 0.7, 0.55, 0.4],
} as const;

export type AbilityName = keyof typeof ABILITY_CHOICES;
export type Abilities = { -readonly [Name in AbilityName]: (typeof ABILITY_CHOICES)[Name][number] };

export const USUAL_ABILITIES: Abilities = { ease: 0, arms: 'both', seated: false, steady: false, span: 1 };

/** The side of the one arm that they use: -1 for the left, 1 for the right, and 0 if they use both. */
export function sideOf({ arms }: Abilities): number {
  return Number(arms === 'right') - Number(arms === 'left');
}

/** `index` is 0 for the left arm, and 1 for the right. */
export function usesArm(abilities: Abilities, index: number): boolean {
  return sideOf(abilities) !== 1 - 2 * index;
}

/** The share of their usual reach that they have to the left, -1, or the right, 1. One arm goes less far across the body. */
export function spanTowards(abilities: Abilities, side: number): number {
  return abilities.span * (sideOf(abilities) * side < 0 ? 0.35 : 1);
}

/** Torsos below the shoulders. A short reach is measured from a hand that lies in the lap. */
export const LAP = 0.9;

/** Torsos below the shoulders: where their hand gets to, when a full reach would get to `drop`. */
export function dropFor({ span }: Abilities, drop: number): number {
  return lerp(LAP, drop, span);
}
