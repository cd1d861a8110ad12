import type { Score } from '../../../core/score';
import type { MoveName } from './moves';
import { disco } from './songs/disco';
import { hoedown } from './songs/hoedown';
import { island } from './songs/island';
import { robot } from './songs/robot';

/** By section of the song, a move for every two bars. A section that comes again is danced the same, so that it can be learned. */
export const ROUTINES = {
  disco: {
    score: disco,
    moves: {
      intro: ['hula', 'sunrise'],
      verse: ['point', 'pointBack', 'climb', 'climb'],
      chorus: ['cheer', 'plane', 'cheer', 'star'],
      bridge: ['sunrise', 'muscles', 'sunrise', 'muscles'],
    },
  },
  island: {
    score: island,
    moves: {
      intro: ['sunrise', 'sunrise'],
      verse: ['hula', 'hula', 'gull', 'gull'],
      chorus: ['palm', 'plane', 'palm', 'star'],
    },
  },
  robot: {
    score: robot,
    moves: {
      intro: ['muscles', 'muscles'],
      verse: ['hinges', 'hinges', 'press', 'press'],
      chorus: ['signals', 'climb', 'signals', 'star'],
      bridge: ['sunrise', 'press'],
    },
  },
  hoedown: {
    score: hoedown,
    moves: {
      intro: ['hula', 'hula'],
      verse: ['hen', 'lasso', 'hen', 'lasso'],
      chorus: ['climb', 'cheer', 'climb', 'star'],
      bridge: ['plane', 'gull', 'plane', 'gull'],
      tag: ['lasso', 'star'],
    },
  },
} satisfies Record<string, { score: Score; moves: Record<string, MoveName[]> }>;

export type RoutineName = keyof typeof ROUTINES;
