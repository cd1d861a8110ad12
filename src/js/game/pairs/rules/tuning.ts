import type { Setup } from '../../../game-kit/rules/rules';
import type { Grid } from './layout';

export const GRIDS: Grid[] = [
  { columns: 4, rows: 3 },
  { columns: 4, rows: 4 },
  { columns: 6, rows: 4 },
];
/** More boards like the last follow, up to the `most`, while the one before took no more mismatches than this `share` of its pairs. */
export const EXTRA_BOARDS = { most: 4, share: 0.5 };

/** After the look, some cards `swap` places or the whole board is `mirrored`. By `torch`, only one row shows at a time. */
export type BoardKind = 'plain' | 'swap' | 'mirrored' | 'torch';
export const TRICKY_KINDS: readonly BoardKind[] = ['swap', 'mirrored', 'torch'];

/** Fewer cards, and so larger ones, shown for longer. */
const GENTLE_GRIDS: Grid[] = [
  { columns: 3, rows: 2 },
  { columns: 4, rows: 2 },
  { columns: 4, rows: 3 },
];
const GENTLE_TIME = 1.5;
/** The party's round deals tiny boards, for a glimpse each, until its time is up. */
const GLIMPSE = { grids: new Array<Grid>(20).fill({ columns: 3, rows: 2 }), seconds: 1.6 };

export function gridsFor({ twist, isGentle }: Setup): Grid[] {
  return twist ? GLIMPSE.grids : isGentle ? GENTLE_GRIDS : GRIDS;
}

export function previewTime({ twist, isGentle }: Setup, level: number): number {
  return (twist ? GLIMPSE.seconds : PREVIEW_TIMES[level]) * (isGentle ? GENTLE_TIME : 1);
}

/** Seconds. */
export const DEAL_TIME = 1.3;
export const PREVIEW_TIMES = [3, 4, 5, 4.5, 4, 3.5, 3];
export const MOVE_TIME = 1.5;
export const MISMATCH_TIME = 1;
export const AWAY_TIME = 3;
export const HINT_TIME = 3;
export const CLEARED_TIME = 2;
export const REST = { time: 0.95, grace: 0.1 };
/** Units a second. Faster than this is passing over a card, not resting on it. */
export const STEADY_SPEED = 0.22;

/** Time plays no part in the score, so a hand does as well as a mouse. */
export const POINTS = {
  match: 100,
  /** For each match in a row before this one. */
  streak: 25,
  /** The bonus for a board: so much a pair, less so much for each mismatch. */
  perPair: 50,
  perMismatch: 25,
};
export const HELP_COSTS = { hint: 150, solve: 200 };

/** Its kinds of target, and what a player does about each. */
export const KINDS = { card: 'match' } as const;
