import { el, icon } from '../../core/dom';
import { GAMES } from '../../game/games';
import type { Store } from '../../platform/store';
import { ICONS } from '../icons';
import { MODE_NAMES, page, scoreList, tile } from '../elements';
import { boardOf } from '../rounds';
import type { Screen, Screens } from '../screens';

export function scoresScreen({ store, screens }: { store: Store; screens: Screens }): Screen {
  const home = (): void => screens.show('title');
  const boards = (): HTMLElement[] =>
    GAMES.flatMap((game) =>
      game.modes.map((mode, index) =>
        el(
          'div.panel.board',
          {},
          el(
            'h2',
            {},
            icon(game.poster[index % game.poster.length]),
            game.modes.length > 1 ? `${game.title} ${MODE_NAMES[mode]}` : game.title,
          ),
          scoreList(store.save.scores[boardOf({ game, mode })]),
        ),
      ),
    );
  return {
    render: () =>
      page(
        'scores',
        el('h1.heading', {}, 'Best scores'),
        el('div.boards', {}, ...boards()),
        tile('home', ICONS.home, 'Home'),
      ),
    actions: { home },
    back: home,
  };
}
