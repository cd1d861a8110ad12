import type { Setup } from '../../../game-kit/rules/rules';
import type { Phrase } from '../../../words/message';

export type Kick = 'straight' | 'curler' | 'lob' | 'volley' | 'bouncer' | 'rocket' | 'wobbler' | 'penalty';

export interface Level {
  name: Phrase;
  kicks: readonly Kick[];
  count: number;
  /** Seconds: a shot's flight, and the rest between it and the next run-up. */
  flight: number;
  rest: number;
  /** Of the ball, in its player's torsos. */
  radius: number;
}

const WARM_UP: Level = { name: 'keeper.warmUp', kicks: ['straight'], count: 7, flight: 1.6, rest: 0.3, radius: 0.3 };
const MIDDLE = [
  { count: 9, flight: 1.25, rest: 0.2, radius: 0.26 },
  { count: 9, flight: 1, rest: 0.1, radius: 0.24 },
  { count: 8, flight: 0.85, rest: 0.1, radius: 0.22 },
];
/** What a level in the middle can be named for. Gentle play has the first three. */
const SPECIALITIES: readonly Pick<Level, 'name' | 'kicks'>[] = [
  { name: 'keeper.curlers', kicks: ['curler', 'curler', 'straight'] },
  { name: 'keeper.lobs', kicks: ['lob', 'lob', 'curler', 'straight'] },
  { name: 'keeper.volleys', kicks: ['volley', 'volley', 'curler', 'lob'] },
  { name: 'keeper.bouncers', kicks: ['bouncer', 'bouncer', 'lob'] },
  { name: 'keeper.rockets', kicks: ['rocket', 'rocket', 'lob'] },
  { name: 'keeper.wobblers', kicks: ['wobbler', 'wobbler', 'straight'] },
];
const SHOOT_OUT: Level = {
  name: 'keeper.shootOut',
  kicks: ['penalty'],
  count: 5,
  flight: 0.65,
  rest: 0.8,
  radius: 0.22,
};
const EVERY_KICK = SPECIALITIES.map(({ kicks }) => kicks[0]);

/** Played after the shoot-out, at `most` so many times, while this `share` of the level before was saved. */
export const EXTRA_TIME = {
  level: { name: 'keeper.extraTime', kicks: EVERY_KICK, count: 6, flight: 0.8, rest: 0.1, radius: 0.2 } as Level,
  most: 4,
  share: 0.75,
};

const TWISTS: Record<string, Level> = {
  barrage: { ...WARM_UP, ...MIDDLE[0], kicks: ['straight', 'curler', 'lob', 'volley'], count: Infinity, rest: 0 },
  penalties: { ...SHOOT_OUT, count: Infinity, flight: 0.8, rest: 0.3 },
  tricks: { ...WARM_UP, ...MIDDLE[0], kicks: ['bouncer', 'wobbler', 'rocket'], count: Infinity, flight: 1.1, rest: 0 },
};

export function levelsFor({ twist, isGentle, random }: Setup): Level[] {
  if (twist) return [TWISTS[twist]];
  const specialities = isGentle ? SPECIALITIES : random.shuffled(SPECIALITIES);
  return [WARM_UP, ...MIDDLE.map((level, index) => ({ ...level, ...specialities[index] })), SHOOT_OUT];
}

/**
 * How a save and a goal move the difficulty. At its hardest, these shares of a flight and of a ball are left, and a kicker
 * weighs so many more `aims`.
 */
export const HARDER = { up: 0.4, down: 0.2, flight: 0.36, radius: 0.5, aims: 4 };

/** For each kick: the shots in it, their flight beside the level's, and where they land, in degrees from straight up. */
export const KICKS: Record<Kick, { shots: number; flight: number; angles: [number, number] }> = {
  straight: { shots: 1, flight: 1, angles: [40, 115] },
  curler: { shots: 1, flight: 1.05, angles: [55, 110] },
  lob: { shots: 1, flight: 1.3, angles: [15, 45] },
  volley: { shots: 3, flight: 1, angles: [45, 110] },
  bouncer: { shots: 1, flight: 1.15, angles: [95, 130] },
  rocket: { shots: 1, flight: 0.8, angles: [50, 100] },
  wobbler: { shots: 1, flight: 1.25, angles: [40, 115] },
  penalty: { shots: 1, flight: 1, angles: [35, 120] },
};

export const RUN_UP_TIME = 0.85;
export const VOLLEY_GAP = 0.6;
export const INTRO_TIME = 1.3;
export const OUTRO_TIME = 1.2;
/** Seconds before and after a shot is due in which a touch stops it. */
export const WINDOW = { early: 0.1, late: 0.08 };
/** Units. */
export const RADIUS = { least: 0.04, most: 0.1 };
export const POINTS = { save: 10, perStreak: 2, mostStreak: 5, penalty: 40 };
export const GENTLE = { time: 1.4, radius: 1.35 };
/** Units a second: the least that a save rebounds at, the most, and its share of the limb's own speed. */
export const REBOUND = { least: 0.55, most: 2.6, share: 1.1 };
