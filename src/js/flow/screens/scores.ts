import type { Config } from '../../config';
import { scoresView } from '../../ui/screens/scores';
import { say } from '../../words/say';
import { Pages } from '../pages';
import { ATTRACTIONS } from '../party';
import { boardOf } from '../rounds';
import type { Screen, ScreenSwitch } from '../screen-switch';

const BOARDS_A_PAGE = 8;
const BOARDS = ATTRACTIONS.flatMap((game) =>
  Object.entries(game.modes).map(([mode, name], index, modes) => ({
    game,
    mode,
    name: game.title,
    modeName: modes.length > 1 ? name : undefined,
    picture: game.poster[index % game.poster.length],
  })),
);

export function scoresScreen({ store, options }: Config, screens: ScreenSwitch): Screen {
  const home = (): void => screens.show('title');
  const pages = new Pages(BOARDS, BOARDS_A_PAGE);
  return {
    render: () =>
      scoresView(
        say(options.gentle ? 'scores.gentle' : 'scores.heading'),
        pages.shown.map((each) => ({
          ...each,
          board: store.save.scores[boardOf({ ...each, isGentle: options.gentle })],
        })),
        say('common.countOf', { count: pages.place.page, all: pages.place.pages }),
      ),
    actions: {
      home,
      more() {
        pages.turn();
        screens.refresh();
      },
    },
    back: home,
    leave: () => pages.reset(),
  };
}
