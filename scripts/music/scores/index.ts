import { ducks } from './ducks';
import { pairs } from './pairs';
import { slice } from './slice';
import { snowball } from './snowball';
import { title } from './title';

/** By the name of each one's file in src/assets/music. */
export const SCORES = { title, slice, ducks, pairs, snowball };
