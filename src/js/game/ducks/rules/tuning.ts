export const ROUNDS = 3;
const TURNS = 5;
export const SHOTS = 3;
const SHARE_TO_PASS = 0.7;
export const HIT_POINTS = 500;
export const PERFECT_BONUS = 2500;

/** By round: units a second, and seconds before the ducks leave. */
export const SPEEDS = [0.27, 0.38, 0.5];
export const TURN_TIMES = [8, 7, 6];

/** Seconds. */
export const INTRO_TIME = 3.4;
export const DOG_TIME = 1.6;
export const TALLY_TIME = 2.2;
export const STARTLE_TIME = 0.35;
/** Keeping the sight on a duck this long shoots it; a slip shorter than the grace is forgiven. */
export const REST = { time: 0.6, grace: 0.15 };
/** A press this soon after the sight fired by itself was meant for the same duck, and costs no shot. */
export const ECHO_TIME = 0.6;

/** Units. */
export const DUCK_RADIUS = 0.085;
/** Fractions of the screen's height. A duck heads for places between top and bottom, and a wide turn stops at the ceiling, under the tally. */
export const SKY = { ceiling: 0.2, top: 0.28, bottom: 0.66 };
export const GRASS_Y = 0.96;

/** Its kinds of target, and what a player does about each. */
export const KINDS = { duck: 'press' } as const;

export const GENTLE = { size: 1.3, speed: 0.65, time: 1.5 };
/** The party's rounds, which keep this many ducks in the air, with shots to spare. Every so many is golden. */
export const FLOCKS: Record<string, { ducks: number; speed: number; size: number; goldenEvery: number }> = {
  golden: { ducks: 4, speed: 0.3, size: 1, goldenEvery: 4 },
  ducklings: { ducks: 7, speed: 0.22, size: 0.72, goldenEvery: Infinity },
};
export const FLOCK_POINTS = { plain: 100, golden: 500 };

/** All players shoot at one flock, which has a duck more than there are of them, and pass or fail together. */
export function flockFor(players: number): Record<'perTurn' | 'perRound' | 'toPass', number> {
  const perRound = TURNS * (players + 1);
  return { perTurn: players + 1, perRound, toPass: Math.round(SHARE_TO_PASS * perRound) };
}
