import { GAMES } from '../../game/games';
import type { Store } from '../../platform/store';
import { scoresView } from '../../ui/screens/scores';
import { boardOf } from '../rounds';
import type { Screen, ScreenSwitch } from '../screen-switch';

export function scoresScreen(store: Store, screens: ScreenSwitch): Screen {
  const home = (): void => screens.show('title');
  return {
    render: () =>
      scoresView(
        GAMES.flatMap((game) =>
          Object.entries(game.modes).map(([mode, name], index, modes) => ({
            name: modes.length > 1 ? `${game.title} ${name}` : game.title,
            picture: game.poster[index % game.poster.length],
            board: store.save.scores[boardOf({ game, mode })],
          })),
        ),
      ),
    actions: { home },
    back: home,
  };
}
