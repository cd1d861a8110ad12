import type { Setup } from '../../../game-kit/rules/rules';

// Lengths are the world's own: the slope is SLOPE_WIDTH across, with x = 0 in its middle and y downhill.
export const SLOPE_WIDTH = 1.7;
const NARROW_WIDTH = 0.95;
export const LIVES = 3;

/** Seconds. */
export const READY_TIME = 1.4;
export const ENDING_TIME = 1.5;
export const SAFE_TIME = 1.8;

export const TREE_RADIUS = 0.036;
/** `growth` is radius gained for each length rolled. */
export const BALL = { least: 0.036, most: 0.068, growth: 0.0026 };
/** A spring towards the pointer, damped a little short of critically, which is what feels like weight. */
export const CARVE = { stiffness: 46, damping: 11, fastest: 1.5 };
/** A crash leaves this share of the speed, which comes back with this time constant. */
export const CRASH = { speedKept: 0.35, recovery: 0.7 };

/** A lean of so many degrees, or a step of so many torsos, takes the ball to the slope's edge. */
export const BODY_STEERING = { lean: 16, step: 1.3 };
/** A tree passed within `gap` is a near miss. A run of them lasts while they come within `seconds` of each other. */
export const NEAR = { gap: 0.075, seconds: 3, points: 10, mostTimes: 5, alightFrom: 3 };
export const POINTS = { perLength: 10, stage: 50 };

export interface StageRules {
  speed: number;
  length: number;
  rowGap: number;
  treesPerRow: number;
}

const STAGE_SECONDS = 15;
/** No trees stand this many seconds before and after a finish banner, or the start. */
export const CLEAR_TIME = { before: 0.5, after: 2 };
/**
 * The way through: how fast it may swing across the slope, in lengths a second, and how late a hand may follow it.
 * The ball's own weight is part of that lag.
 */
export const WAY = { swing: 0.24, lag: 0.35 };

/** How a ride differs from the full game. */
export interface Ride {
  lives: number;
  /** The last life cannot be lost before the first banner. */
  isFirst: boolean;
  /** Of the slope. Three or four side by side get a narrower one, so that it is drawn large enough to see. */
  width: number;
  /** The ride ends after this many. */
  stages: number;
  /** Shares of the usual speed, and of the usual gap for a near miss. */
  pace: number;
  nearGap: number;
  /** Pairs of trees to pass between, in place of the wood. */
  isSlalom: boolean;
}

export function rideFor({ twist, isGentle, isFirst = false, players = 1 }: Partial<Setup>): Ride {
  return {
    lives: twist || isGentle ? Infinity : LIVES,
    isFirst,
    width: players > 2 ? NARROW_WIDTH : SLOPE_WIDTH,
    stages: isGentle && !twist ? 3 : Infinity,
    pace: isGentle ? 0.65 : twist ? 1.3 : 1,
    nearGap: isGentle ? 1.6 : 1,
    isSlalom: twist === 'slalom',
  };
}

/** A slalom's gates are two trees, this far from its middle, and this many rows apart. */
export const GATE = { half: 0.17, rows: 2, swing: 2.2 };

/** From 0. It gets harder without end, ever more slowly. */
export function stageRules(stage: number): StageRules {
  const heat = 1 - 0.8 ** stage;
  const speed = 0.33 + 0.72 * heat;
  return { speed, length: speed * STAGE_SECONDS, rowGap: 0.25 - 0.07 * heat, treesPerRow: 1.9 + 2 * heat };
}
