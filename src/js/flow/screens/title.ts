import type { Config } from '../../config';
import { choicesOf } from '../../game/game';
import { GAMES } from '../../game/games';
import { nextOf } from '../../platform/settings';
import { titleView } from '../../ui/screens/title';
import { ATTRACTIONS } from '../party';
import { boardOf, type Rounds } from '../rounds';
import type { Screen, ScreenSwitch } from '../screen-switch';

export function titleScreen(config: Config, screens: ScreenSwitch, rounds: Rounds): Screen {
  const { options, store } = config;
  const withModes = GAMES.filter(({ modes }) => Object.keys(modes).length > 1);
  const { modes } = choicesOf(withModes);
  const mode = (): string => (options.mode in modes ? options.mode : Object.keys(modes)[0]);

  return {
    render: () =>
      titleView({
        cards: ATTRACTIONS.map((game) => {
          const ticket = rounds.ticketFor(game);
          const tagline = options.players > ticket.players ? 'For one player' : game.tagline;
          return { ...game, tagline, best: store.save.scores[boardOf(ticket)]?.[0]?.points };
        }),
        mode: withModes[0] && {
          label: withModes.length > 1 ? 'Mode' : `${withModes[0].title} mode`,
          name: modes[mode()],
        },
        players: options.players,
        isCameraOn: options.shouldUseCamera,
        isKiosk: options.kiosk,
      }),
    actions: {
      ...Object.fromEntries(ATTRACTIONS.map((game) => [`play-${game.id}`, () => rounds.play(game)])),
      mode: () => config.set({ mode: nextOf(Object.keys(modes), mode()) }),
      players: () => config.set({ players: nextOf(choicesOf(GAMES).players, options.players) }),
      blades: () => screens.show('blades'),
      scores: () => screens.show('scores'),
      camera: () => config.toggleCamera(),
      settings: () => screens.show('settings'),
    },
  };
}
