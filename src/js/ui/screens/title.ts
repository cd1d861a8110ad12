import type { Config } from '../../config';
import { button, el, icon } from '../../core/dom';
import type { Game } from '../../game/game';
import { GAMES } from '../../game/games';
import { nextOf } from '../../platform/settings';
import type { Store } from '../../platform/store';
import { ICONS } from '../icons';
import { formatPoints, logo, MODE_NAMES, page, row, tile } from '../elements';
import { boardOf, type Rounds } from '../rounds';
import type { Screen, Screens } from '../screens';
import { cameraTile, toggleCamera } from '../camera-tile';

interface Parts {
  config: Config;
  store: Store;
  screens: Screens;
  rounds: Rounds;
}

export function titleScreen({ config, store, screens, rounds }: Parts): Screen {
  const { options } = config;
  const modes = [...new Set(GAMES.flatMap((game) => game.modes))];

  function card(game: Game): HTMLElement {
    const ticket = rounds.ticketFor(game);
    const best = store.save.scores[boardOf(ticket)]?.[0];
    const isShort = options.players > ticket.players;
    return button(
      `play-${game.id}`,
      `.game-card.game-${game.id}`,
      el('span.poster', {}, ...game.poster.map((url) => icon(url))),
      el(
        'span.game-words',
        {},
        el('b', {}, game.title),
        ' ',
        el('small', {}, isShort ? 'For one player' : game.tagline),
      ),
      best && el('span.game-best', {}, icon(ICONS.crown, 'Best'), formatPoints(best.points)),
    );
  }

  return {
    render: () =>
      page(
        'title',
        logo(),
        el('div.games', {}, ...GAMES.map(card)),
        row(
          tile('mode', ICONS.stopwatch, 'Slice mode', MODE_NAMES[options.mode]),
          tile('players', options.players > 1 ? ICONS.victory : ICONS.hand, 'Players', String(options.players)),
          tile('scores', ICONS.trophy, 'Scores'),
          !options.kiosk && cameraTile(config),
          !options.kiosk && tile('settings', ICONS.gear, 'Settings'),
        ),
      ),
    actions: {
      ...Object.fromEntries(GAMES.map((game) => [`play-${game.id}`, () => rounds.play(game)])),
      mode: () => config.set({ mode: nextOf(modes, options.mode) }),
      players: () => config.set({ players: nextOf([1, 2], options.players) }),
      scores: () => screens.show('scores'),
      camera: () => toggleCamera(config),
      settings: () => screens.show('settings'),
    },
  };
}
