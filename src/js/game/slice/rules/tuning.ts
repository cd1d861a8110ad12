import type { Setup } from '../../../game-kit/rules/rules';
import type { Fruit } from './flyer';

export interface ModeRules {
  seconds: number;
  lives: number;
  bomb: 'none' | 'ends' | 'costs';
  hasPowerUps: boolean;
  /** Seconds until the throws are at their hardest, and how hard they start, from 0 to 1. */
  rampSeconds: number;
  startHeat: number;
}

export const MODES: Record<string, ModeRules> = {
  classic: { seconds: Infinity, lives: 3, bomb: 'ends', hasPowerUps: false, rampSeconds: 280, startHeat: 0 },
  arcade: { seconds: 60, lives: Infinity, bomb: 'costs', hasPowerUps: true, rampSeconds: 110, startHeat: 0.35 },
  zen: { seconds: 90, lives: Infinity, bomb: 'none', hasPowerUps: false, rampSeconds: 200, startHeat: 0.3 },
};

export const GENTLE = { size: 1.25, gravity: 0.6, seconds: 90 };
/** Of everything that flies, with three or four lanes. */
export const NARROW_LANE_SIZE = 0.8;
/** In the party round that wants only these, any other fruit costs a point. */
export const RED_FRUITS: readonly Fruit[] = ['apple', 'strawberry'];
export const RED_ROUND_FRUITS: readonly Fruit[] = [...RED_FRUITS, ...RED_FRUITS, 'lemon', 'pineapple'];

export function rulesFor({ mode, twist, isGentle }: Setup): ModeRules {
  const rules = twist ? { ...MODES.zen, seconds: Infinity, startHeat: 0.45 } : MODES[mode];
  if (!isGentle || twist) return rules;
  return { ...rules, seconds: Math.min(rules.seconds, GENTLE.seconds), lives: Infinity, bomb: 'none' };
}

/** Seconds. */
export const READY_TIME = 1.4;
export const ENDING_TIME = 1.5;
export const FINALE_TIME = 7;
export const POWER_TIME = 6;
export const POWER_UP_EVERY = 12;
export const FIRST_BOMB_AT = 15;

export const BOMB_COST = 10;
export const FREEZE_PACE = 0.4;
/** The cut that makes a stroke this long slows the world for a beat. */
export const SLOW_BEAT = { cuts: 4, seconds: 0.5, pace: 0.22 };
/** Seconds after a dropped fruit in which the rest of its wave cost no more lives. */
export const DROP_GRACE = 3.2;

/** Units a second. Slower than this is a resting or drifting pointer. */
export const MIN_CUT_SPEED = 0.3;
/** Units. Fruit is a little easier to hit than it looks, and a bomb a little harder. */
export const RADIUS = { fruit: 0.092, powerup: 0.085, bomb: 0.074 };
export const FRUIT_BONUS = 0.016;
export const BOMB_MERCY = 0.026;
/** Units of free air between a bomb and any fruit, for the whole of their flight. */
export const BOMB_CLEARANCE = 0.13;

/** Each pair runs from the gentlest throws to the hardest. */
export const THROWS = {
  /** Screen heights a second squared: the gentlest fruit is in the air for over three seconds. */
  gravity: [0.34, 1.15],
  fruitPerWave: [2.6, 7.4],
  /** From a wave's last throw to the next wave, as a share of a flight: it rises as the last one falls. */
  waveGap: [0.62, 0.55],
  bombChance: [0.15, 0.6],
} as const;

/** Its kinds of target, and what a player does about each. */
export const KINDS = { fruit: 'swipe', powerup: 'swipe', bomb: 'avoid' } as const;
