import { ducks } from './ducks';
import type { Game } from './game';
import { pairs } from './pairs';
import { slice } from './slice';
import { snowball } from './snowball';

/** In the order of the title screen. */
export const GAMES: readonly Game[] = [slice, ducks, pairs, snowball];
