import { scoresView } from '../../ui/screens/scores';
import { say } from '../../words/say';
import { MENU_ENTRIES } from '../menu-entries';
import { boardOf, listBoards } from '../round/boards';
import type { Screen } from '../screen-machine';
import type { ScreenContext } from './context';
import { inPagesOf, Pages } from './pages';

const BOARDS_A_PAGE = 8;

export function scoresScreen({ config: { store }, screens }: ScreenContext): Screen {
  const pages = new Pages(() =>
    inPagesOf(
      BOARDS_A_PAGE,
      listBoards(MENU_ENTRIES, (key) => store.save.scores[key]?.length > 0),
    ),
  );
  return {
    render: () =>
      scoresView(
        pages.shown.map((board) => {
          const { title, modes, poster } = board.game;
          const names = Object.keys(modes);
          return {
            ...board,
            name: title,
            modeName: names.length > 1 ? modes[board.mode] : undefined,
            picture: poster[names.indexOf(board.mode) % poster.length],
            scores: store.save.scores[boardOf(board)],
          };
        }),
        say('common.countOf', { count: pages.place.page, all: pages.place.pages }),
      ),
    actions: {
      more() {
        pages.turn();
        screens.refresh();
      },
    },
    leave: () => pages.reset(),
  };
}
