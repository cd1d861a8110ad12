import { PLAYER_COUNTS } from '../../core/players';
import type { Game, MenuEntry } from '../../game-kit/contract';
import { GAMES } from '../../game/games';
import { today } from '../../platform/profile';
import { nextOf } from '../../platform/settings';
import { ICONS } from '../../ui/icons';
import { partyLength } from '../../ui/screens/party-setup';
import { previewCard, titleView, type Card } from '../../ui/screens/title';
import { say } from '../../words/say';
import { dailyChallenge, dailyKey } from '../challenges/daily';
import { DAILY, PARTY, titleEntries, TOUR } from '../menu-entries';
import { boardOf } from '../round/boards';
import type { Screen } from '../screen-machine';
import type { ScreenContext } from './context';

const PREVIEW_MS = 3000;

export function titleScreen(context: ScreenContext): Screen {
  const { config, lineup, policy, input, presence, screens, camera, rounds } = context;
  const { options, store } = config;
  const withModes = GAMES.filter(({ modes }) => Object.keys(modes).length > 1);
  // Plain `mode` is the published name of the first one's button.
  const modeAction = (game: Game): string => (game === withModes[0] ? 'mode' : `mode-${game.id}`);
  let [isAcrossRoom, shownMs, turn] = [false, 0, 0];

  const nextPlayers = (counts: readonly number[]): void => config.set({ players: nextOf(counts, options.players) });

  function nextMode(game: Game): void {
    const mode = nextOf(Object.keys(game.modes), config.modeOf(game));
    config.set({ modes: { ...options.modes, [game.id]: mode } });
  }

  function pick(entry: MenuEntry): void {
    if (camera.suits(entry)) policy.remember(entry, config.modeOf(entry));
    if (entry === TOUR) screens.send('tour');
    else rounds.pick(entry === DAILY ? dailyChallenge(today()) : entry);
  }

  function cardOf(entry: MenuEntry): Card {
    const spec = rounds.specFor(entry);
    const profile = spec.players === 1 ? lineup.profileAt(0) : undefined;
    const [isPlayable, isTooMany] = [camera.suits(entry), options.players > spec.players];
    const trouble = !isPlayable
      ? say('title.needsCamera')
      : isTooMany
        ? say('title.notFor', { count: options.players })
        : undefined;
    return {
      ...entry,
      action: `play-${entry.id}`,
      tagline: trouble ?? say(entry.tagline),
      best: profile ? profile.best[boardOf(spec)] : store.save.scores[boardOf(spec)]?.[0]?.points,
      medal: (entry === DAILY && store.save.medals[dailyKey(today())]) || 0,
      isPlayable,
      isLast: !policy.isUnattended && options.lastPlayed.startsWith(`${entry.id}/`),
      options: isPlayable ? optionsOf(entry) : [],
    };
  }

  function optionsOf(entry: MenuEntry): Card['options'] {
    if (entry === PARTY && screens.allows('party-setup'))
      return [{ action: 'party-setup', label: say('party.setup'), value: partyLength(options.partyRounds) }];
    const game = withModes.find((each) => each === entry);
    if (!game) return [];
    const mode = {
      action: modeAction(game),
      label: say(game.modeLabel ?? game.title),
      value: say(game.modes[config.modeOf(game)]),
    };
    const players = {
      action: `players-${game.id}`,
      label: say('title.players'),
      value: String(options.players),
      picture: ICONS.wave,
    };
    return game.takesTurns ? [mode, players] : [mode];
  }

  return {
    render: () =>
      titleView({
        cards: titleEntries(isAcrossRoom)
          .filter(({ id }) => screens.allows(`play-${id}`))
          .map(cardOf),
        animal: lineup.animalAt(0),
        players: options.players,
        isAcrossRoom,
        cameraStatus: camera.status,
        turn,
      }),
    actions: {
      ...Object.fromEntries(titleEntries(false).map((entry) => [`play-${entry.id}`, () => pick(entry)])),
      ...Object.fromEntries(withModes.map((game) => [modeAction(game), () => nextMode(game)])),
      // More can play a game of turns than any other.
      ...Object.fromEntries(
        GAMES.filter(({ takesTurns }) => takesTurns).map(({ id, players }) => [
          `players-${id}`,
          () => nextPlayers(players),
        ]),
      ),
      players: () => nextPlayers(PLAYER_COUNTS),
      camera: camera.toggle,
    },
    enter: () => void (shownMs = turn = 0),
    update(elapsedMs) {
      // The order changes only for a hand, and so neither under a mouse nor while someone is out of sight.
      if (presence.device === 'camera' && input.cursors.has('camera'))
        if (isAcrossRoom !== (isAcrossRoom = input.camera.roster.isAcrossRoom)) screens.refresh();
      shownMs += elapsedMs;
      if (shownMs >= (turn + 1) * PREVIEW_MS) previewCard(++turn);
    },
  };
}
