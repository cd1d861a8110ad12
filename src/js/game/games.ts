import type { ShortRound } from '../game-kit/rules/party';
import { beat } from './beat';
import { bowling } from './bowling';
import { bubbles } from './bubbles';
import { dance } from './dance';
import { dash } from './dash';
import { ducks } from './ducks';
import type { Game } from '../game-kit/contract';
import { keeper } from './keeper';
import { pairs } from './pairs';
import { shapes } from './shapes';
import { slice } from './slice';
import { snowball } from './snowball';

/** In the order of the title screen. */
export const GAMES: readonly Game[] = [
  slice,
  ducks,
  pairs,
  snowball,
  keeper,
  shapes,
  beat,
  bubbles,
  dash,
  bowling,
  dance,
];

/** By their ids. The list is empty if there is no such round. */
export function findRound(gameId: string, shortId: string): { game: Game; short: ShortRound }[] {
  return GAMES.filter(({ id }) => id === gameId).flatMap((game) =>
    game.shortRounds.filter(({ id }) => id === shortId).map((short) => ({ game, short })),
  );
}
