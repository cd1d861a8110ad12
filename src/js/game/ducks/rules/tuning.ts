const TURNS = 5;
export const SHOTS = 3;
const SHARE_TO_PASS = 0.7;
export const HIT_POINTS = 500;
export const PERFECT_BONUS = 2500;

/** By round: units a second, and seconds before the ducks leave. */
export const SPEEDS = [0.27, 0.34, 0.42, 0.51, 0.6, 0.7, 0.8, 0.9];
export const TURN_TIMES = [8, 7.5, 7, 6.5, 6, 5.5, 5, 4.5];

/** Each has its size and speed beside a mallard's, and what it pays in mallards. */
export const BREEDS = {
  mallard: { size: 1, speed: 1, worth: 1 },
  duckling: { size: 0.7, speed: 0.9, worth: 1.5 },
  /** It keeps changing its mind. */
  darter: { size: 0.95, speed: 1.1, worth: 1.5 },
  /** It ducks into the grass, and comes up elsewhere. */
  diver: { size: 1, speed: 1.1, worth: 1.5 },
  /** The first hit only knocks its helmet off. */
  helmet: { size: 1.1, speed: 0.9, worth: 2 },
  golden: { size: 0.9, speed: 1.3, worth: 2 },
};
export type Breed = keyof typeof BREEDS;
/** Each round brings one more of these, in an order from the seed. So many of the ducks after the first turn are of them. */
export const RARE = { breeds: Object.keys(BREEDS).slice(1) as Breed[], share: 0.5 };
/** Seconds between a darter's turns, and a helmeted duck's daze, in which it cannot be hit again. */
export const DART_TIME = 0.8;
export const DAZE_TIME = 0.4;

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

export const GENTLE = { size: 1.3, speed: 0.65, speeds: [0.27, 0.38, 0.5], turnTimes: [12, 10.5, 9] };
/** The short rounds, which keep this many ducks in the air, with shots to spare. The breeds come in turn. */
export const FLOCKS: Record<string, { ducks: number; speed: number; breeds: Breed[] }> = {
  golden: { ducks: 4, speed: 0.3, breeds: ['golden', 'mallard', 'mallard', 'mallard'] },
  ducklings: { ducks: 7, speed: 0.24, breeds: ['duckling'] },
  acrobats: { ducks: 5, speed: 0.28, breeds: ['darter', 'helmet', 'diver'] },
};
export const FLOCK_POINTS = { plain: 100, golden: 500 };

/** All players shoot at one flock, which has a duck more than there are of them, and pass or fail together. */
export function flockFor(players: number): Record<'perTurn' | 'perRound' | 'toPass', number> {
  const perRound = TURNS * (players + 1);
  return { perTurn: players + 1, perRound, toPass: Math.round(SHARE_TO_PASS * perRound) };
}
