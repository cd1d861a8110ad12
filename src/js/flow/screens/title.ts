import { choicesOf, type Game } from '../../game-kit/contract';
import { GAMES } from '../../game/games';
import { DEFAULT_SETTINGS, nextOf } from '../../platform/settings';
import { partyLength } from '../../ui/screens/party-setup';
import { titleView } from '../../ui/screens/title';
import { say } from '../../words/say';
import { isGame, MENU_ENTRIES, TITLE_PAGES } from '../menu-entries';
import { boardOf } from '../round/boards';
import type { Screen } from '../screen-machine';
import type { ScreenContext } from './context';
import { Pages } from './pages';

export function titleScreen({ config, lineup, screens, camera, rounds }: ScreenContext): Screen {
  const { options, store } = config;
  const pages = new Pages(() => TITLE_PAGES);
  const isShown = (game: Game): boolean => pages.shown.includes(game);
  const withModes = GAMES.filter(({ modes }) => Object.keys(modes).length > 1);
  // Plain `mode` is the published name of the first one's button.
  const modeAction = (game: Game): string => (game === withModes[0] ? 'mode' : `mode-${game.id}`);
  const nextMode = (game: Game): void =>
    config.set({ modes: { ...options.modes, [game.id]: nextOf(Object.keys(game.modes), config.modeOf(game)) } });

  return {
    render: () =>
      titleView({
        cards: pages.shown.map((game) => {
          const spec = rounds.specFor(game);
          const profile = spec.players === 1 ? lineup.profileAt(0) : undefined;
          const isPlayable = camera.suits(game);
          const tagline =
            options.players > spec.players
              ? say('title.notFor', { count: options.players })
              : isGame(game) || options.partyRounds === DEFAULT_SETTINGS.partyRounds
                ? say(game.tagline)
                : partyLength(options.partyRounds);
          return {
            ...game,
            isPlayable,
            tagline: isPlayable ? tagline : say('title.needsCamera'),
            best: profile ? profile.best[boardOf(spec)] : store.save.scores[boardOf(spec)]?.[0]?.points,
            hasSetup: !isGame(game),
          };
        }),
        more: { pictures: pages.next.map(({ poster }) => poster[0]), ...pages.place },
        offersTiming: screens.allows('timing') && GAMES.some((game) => game.songs && isShown(game)),
        modes: withModes.filter(isShown).map((game) => ({
          action: modeAction(game),
          label: game.modeLabel ?? game.title,
          name: game.modes[config.modeOf(game)],
        })),
        animal: lineup.animalAt(0),
        players: options.players,
        cameraStatus: camera.status,
      }),
    actions: {
      ...Object.fromEntries(MENU_ENTRIES.map((game) => [`play-${game.id}`, () => rounds.pick(game)])),
      ...Object.fromEntries(withModes.map((game) => [modeAction(game), () => nextMode(game)])),
      players: () => config.set({ players: nextOf(choicesOf(pages.shown).players, options.players) }),
      more() {
        pages.turn();
        screens.refresh();
      },
      camera: camera.toggle,
    },
    leave: (next) => void (next === 'timing' || pages.reset()),
  };
}
