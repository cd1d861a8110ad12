export interface ModeRules {
  name: string;
  seconds: number;
  lives: number;
  bomb: 'none' | 'ends' | 'costs';
  hasPowerUps: boolean;
  /** Seconds until the throws are at their hardest, and how hard they start, from 0 to 1. */
  rampSeconds: number;
  startHeat: number;
}

export const MODES: Record<string, ModeRules> = {
  classic: {
    name: 'Classic',
    seconds: Infinity,
    lives: 3,
    bomb: 'ends',
    hasPowerUps: false,
    rampSeconds: 240,
    startHeat: 0,
  },
  arcade: {
    name: 'Arcade',
    seconds: 60,
    lives: Infinity,
    bomb: 'costs',
    hasPowerUps: true,
    rampSeconds: 110,
    startHeat: 0.35,
  },
  zen: {
    name: 'Zen',
    seconds: 90,
    lives: Infinity,
    bomb: 'none',
    hasPowerUps: false,
    rampSeconds: 200,
    startHeat: 0.3,
  },
};

/** Seconds. */
export const READY_TIME = 1.4;
export const ENDING_TIME = 1.5;
export const FINALE_TIME = 7;
export const POWER_TIME = 6;
export const POWER_UP_EVERY = 12;
export const FIRST_BOMB_AT = 12;

export const BOMB_COST = 10;
export const FREEZE_PACE = 0.4;

/** Units a second. Slower than this is a resting or drifting pointer. */
export const MIN_CUT_SPEED = 0.3;
/** Units. Fruit is a little easier to hit than it looks, and a bomb a little harder. */
export const RADIUS = { fruit: 0.082, powerup: 0.078, bomb: 0.074 };
export const FRUIT_BONUS = 0.012;
export const BOMB_MERCY = 0.018;
/** Units of free air between a bomb and any fruit, for the whole of their flight. */
export const BOMB_CLEARANCE = 0.1;

/** Each pair runs from the gentlest throws to the hardest. */
export const THROWS = {
  /** Screen heights a second squared: the gentlest fruit is in the air for over three seconds. */
  gravity: [0.44, 1.45],
  fruitPerWave: [1, 6.5],
  secondsBetweenWaves: [2.7, 1.9],
  bombChance: [0.25, 0.75],
} as const;

/** Its kinds of target, and what a player does about each. */
export const KINDS = { fruit: 'swipe', powerup: 'swipe', bomb: 'avoid' } as const;
