// Best scores are kept by game, mode, gentle play and number of players.
import type { MenuEntry } from '../../game-kit/contract';
import type { RoundSpec } from '../../stage/stage';

export type Board = Pick<RoundSpec<MenuEntry>, 'game' | 'mode' | 'isGentle' | 'players'>;

/** Its key in a save. */
export function boardOf({ game, mode, isGentle, players }: Board): string {
  return `${game.id}/${mode}${isGentle ? '/gentle' : ''}${players > 1 ? `/${players}` : ''}`;
}

/** Every board that has a score, and then an empty one for each mode that has none. */
export function listBoards(games: readonly MenuEntry[], hasScores: (key: string) => boolean): Board[] {
  const byMode = games.flatMap((game) =>
    Object.keys(game.modes).map((mode) =>
      [false, true].flatMap((isGentle) => game.players.map((players) => ({ game, mode, isGentle, players }))),
    ),
  );
  const isUsed = (board: Board): boolean => hasScores(boardOf(board));
  const unplayed = byMode.filter((boards) => !boards.some(isUsed)).map(([plain]) => plain);
  return [...byMode.flat().filter(isUsed), ...unplayed];
}
