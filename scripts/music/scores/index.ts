import { SONGS } from '../../../src/js/game/beat/rules/songs';
import { bubbles } from './bubbles';
import { ducks } from './ducks';
import { keeper } from './keeper';
import { pairs } from './pairs';
import { shapes } from './shapes';
import { slice } from './slice';
import { snowball } from './snowball';
import { title } from './title';

/** By the name of each one's file in src/assets/music. Beat keeps its own, since it charts them. */
export const SCORES = { title, slice, ducks, pairs, snowball, keeper, shapes, bubbles, ...SONGS };
