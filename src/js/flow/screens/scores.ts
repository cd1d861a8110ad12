import type { Config } from '../../config';
import { scoresView } from '../../ui/screens/scores';
import { ATTRACTIONS } from '../party';
import { boardOf } from '../rounds';
import type { Screen, ScreenSwitch } from '../screen-switch';

export function scoresScreen({ store, options }: Config, screens: ScreenSwitch): Screen {
  const home = (): void => screens.show('title');
  return {
    render: () =>
      scoresView(
        options.gentle ? 'Best scores in gentle play' : 'Best scores',
        ATTRACTIONS.flatMap((game) =>
          Object.entries(game.modes).map(([mode, name], index, modes) => ({
            name: modes.length > 1 ? `${game.title} ${name}` : game.title,
            picture: game.poster[index % game.poster.length],
            board: store.save.scores[boardOf({ game, mode, isGentle: options.gentle })],
          })),
        ),
      ),
    actions: { home },
    back: home,
  };
}
