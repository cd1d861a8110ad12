// The ways in which a phrase of a chart can be laid out. They keep its rhythm, and change where the hands go.

import { TAU } from '../../../core/math';
import type { Cue } from './chart';

type Pattern = (cue: Cue, beat: number) => Pick<Cue, 'across' | 'up'>;

/** The middle of the heights that notes have. */
const MIDDLE = 0.19;

export const PATTERNS = {
  tune: (cue) => cue,
  mirrored: ({ across, up }) => ({ across: -across, up }),
  upsideDown: ({ across, up }) => ({ across, up: 2 * MIDDLE - up }),
  /** High and low in turn. A sweep keeps its line. */
  zigzag: ({ across, up, move }, beat) => ({ across, up: move === 'sweep' ? up : beat % 4 < 2 ? 0.8 : -0.4 }),
  /** Round and round, once in eight beats. */
  windmill: ({ across, up, move }, beat) => ({
    across,
    up: move === 'sweep' ? up : MIDDLE + 0.62 * Math.sin((TAU * beat) / 8),
  }),
} satisfies Record<string, Pattern>;
