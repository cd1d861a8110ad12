import { SONGS } from '../../../src/js/game/beat/rules/songs';
import { ROUTINES } from '../../../src/js/game/dance/rules/routines';
import { bowling } from './bowling';
import { bubbles } from './bubbles';
import { dash } from './dash';
import { ducks } from './ducks';
import { keeper } from './keeper';
import { pairs } from './pairs';
import { shapes } from './shapes';
import { slice } from './slice';
import { snowball } from './snowball';
import { title } from './title';

const DANCES = Object.fromEntries(Object.entries(ROUTINES).map(([name, { score }]) => [name, score]));

/** By the name of each one's file in src/assets/music. Beat and Dance keep their own, since they are played to them. */
export const SCORES = {
  title,
  slice,
  ducks,
  pairs,
  snowball,
  keeper,
  shapes,
  bubbles,
  dash,
  bowling,
  ...SONGS,
  ...DANCES,
};
