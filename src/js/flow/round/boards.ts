// Best scores are kept by game, mode, edition of the rules, gentle play and number of players.
import type { MenuEntry } from '../../game-kit/contract';
import type { RoundSpec } from '../../stage/stage';

export type Board = Pick<RoundSpec<MenuEntry>, 'game' | 'mode' | 'isGentle' | 'players'> & {
  /** Its scores were made under rules that have since changed. */
  isEarlier?: boolean;
};

/** Its key in a save. */
export function boardOf({ game: { id, edition = 1 }, mode, isGentle, players }: Board): string {
  return `${id}/${mode}${isGentle ? '/gentle' : edition > 1 ? `/v${edition}` : ''}${players > 1 ? `/${players}` : ''}`;
}

/** Every board that has a score, those of earlier rules after the rest, and then an empty one for each mode that has none. */
export function listBoards(games: readonly MenuEntry[], hasScores: (key: string) => boolean): Board[] {
  const byMode = games.flatMap((game) =>
    Object.keys(game.modes).map((mode) =>
      [false, true].flatMap((isGentle) => game.players.map((players) => ({ game, mode, isGentle, players }))),
    ),
  );
  const isUsed = (board: Board): boolean => hasScores(boardOf(board));
  const unplayed = byMode.filter((boards) => !boards.some(isUsed)).map(([plain]) => plain);
  const earlier = byMode.flat().flatMap(({ game, ...board }) =>
    Array.from({ length: board.isGentle ? 0 : (game.edition ?? 1) - 1 }, (_, index) => ({
      ...board,
      game: { ...game, edition: index + 1 },
      isEarlier: true,
    })),
  );
  return [...[...byMode.flat(), ...earlier].filter(isUsed), ...unplayed];
}
