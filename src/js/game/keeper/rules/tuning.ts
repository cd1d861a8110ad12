import type { Phrase } from '../../../words/message';

export type Kick = 'straight' | 'curler' | 'lob' | 'volley' | 'penalty';

export interface Level {
  name: Phrase;
  kicks: readonly Kick[];
  count: number;
  /** Seconds: a shot's flight, and the rest between it and the next kick. */
  flight: number;
  rest: number;
  /** Of the ball, in its player's torsos. */
  radius: number;
}

export const LEVELS: readonly Level[] = [
  { name: 'keeper.warmUp', kicks: ['straight'], count: 7, flight: 1.6, rest: 0.4, radius: 0.3 },
  { name: 'keeper.curlers', kicks: ['curler', 'curler', 'straight'], count: 9, flight: 1.25, rest: 0.3, radius: 0.26 },
  { name: 'keeper.lobs', kicks: ['lob', 'lob', 'curler', 'straight'], count: 9, flight: 1, rest: 0.2, radius: 0.24 },
  {
    name: 'keeper.volleys',
    kicks: ['volley', 'volley', 'curler', 'lob'],
    count: 8,
    flight: 0.85,
    rest: 0.3,
    radius: 0.22,
  },
  { name: 'keeper.shootOut', kicks: ['penalty'], count: 5, flight: 0.65, rest: 1.6, radius: 0.22 },
];

export const TWISTS: Record<string, Level> = {
  barrage: { ...LEVELS[1], kicks: ['straight', 'curler', 'lob', 'volley'], count: Infinity, rest: 0.1 },
  penalties: { ...LEVELS[4], count: Infinity, flight: 0.8, rest: 1.2 },
};

/** For each kick: the shots in it, their flight beside the level's, and where they land, in degrees from straight up. */
export const KICKS: Record<Kick, { shots: number; flight: number; angles: [number, number] }> = {
  straight: { shots: 1, flight: 1, angles: [40, 115] },
  curler: { shots: 1, flight: 1.05, angles: [55, 110] },
  lob: { shots: 1, flight: 1.3, angles: [15, 45] },
  volley: { shots: 3, flight: 1, angles: [45, 110] },
  penalty: { shots: 1, flight: 1, angles: [35, 120] },
};

export const VOLLEY_GAP = 0.6;
export const INTRO_TIME = 1.8;
export const OUTRO_TIME = 1.2;
/** Seconds before and after a shot is due in which a touch stops it. */
export const WINDOW = { early: 0.1, late: 0.08 };
/** Units. */
export const RADIUS = { least: 0.04, most: 0.1 };
export const POINTS = { save: 10, perStreak: 2, mostStreak: 5, penalty: 40 };
export const GENTLE = { time: 1.4, radius: 1.35 };
/** Units a second: the least that a save rebounds at, the most, and its share of the limb's own speed. */
export const REBOUND = { least: 0.55, most: 2.6, share: 1.1 };
