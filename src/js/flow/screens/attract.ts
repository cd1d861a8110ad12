import { Random } from '../../core/random';
import type { Game } from '../../game-kit/contract';
import { SKILLS, type Bot } from '../../game-kit/rules/aiming-bot';
import { GAMES } from '../../game/games';
import type { Cursor } from '../../input/cursor';
import { attractView } from '../../ui/screens/attract';
import type { Screen } from '../screen-machine';
import type { ScreenContext } from './context';

const DEMO_MS = 24_000;
const RELOAD_MS = 5000;
/** The invitation changes place with each demo, so that nothing burns into the screen. */
const SPOTS = 4;
/** Someone who has stood and watched for this long is shown the game that needs no raised hand. */
const WATCHING_MS = 4000;
const OPEN_TURN = GAMES.findIndex(({ isOpenToAll }) => isOpenToAll);
const nothing = (): void => undefined;

/** The real games, played in silence by a bot, under an invitation. */
export function attractScreen({ input: { cursors, camera }, playfield, ui: { hud }, screens }: ScreenContext): Screen {
  const { stage, gameLoader, viewport } = playfield;
  let demo: { bot: Bot; cursor: Cursor } | undefined;
  let demos = 0;
  let leftMs = 0;
  let awaited: Game | undefined;

  let watchedMs = 0;

  function dismiss(): void {
    demo?.cursor.end();
    demo = playfield.standIn = undefined;
    leftMs = 0;
  }

  function next(): void {
    dismiss();
    const game = GAMES[demos % GAMES.length];
    // The next game is fetched while this one plays. One that has not come yet is waited for, once.
    for (const each of [game, GAMES[(demos + 1) % GAMES.length]]) gameLoader.load(each).catch(console.warn);
    const isHere = gameLoader.has(game);
    awaited = isHere || awaited ? undefined : game;
    leftMs = isHere ? DEMO_MS : RELOAD_MS;
    if (awaited) return;
    document.body.dataset.spot = String((demos + Math.floor(demos++ / GAMES.length)) % SPOTS);
    if (!isHere) return;
    const seed = Math.floor(Math.random() * 2 ** 32);
    hud.open(game.takesTurns ? 0 : 1);
    const mode = game.demoMode ?? Object.keys(game.modes)[0];
    stage.open(
      { game, mode, players: 1, seed },
      { hud, lessons: { teach: nothing, learn: nothing }, speaker: { play: nothing }, takePhoto: nothing },
    );
    const cursor = cursors.add('demo', { x: viewport.width / 2, y: viewport.height / 2 }, performance.now());
    demo = { bot: gameLoader.codeOf(game).createBot(SKILLS.expert, new Random(seed), viewport.field), cursor };
    screens.refresh();
  }

  return {
    render: () =>
      attractView(camera.webcam.state === 'on', stage.round?.game.isOpenToAll ? stage.round.game.poster[0] : undefined),
    update(elapsedMs) {
      const before = watchedMs;
      watchedMs = camera.roster.people.some(({ isFar }) => isFar) ? watchedMs + elapsedMs : 0;
      if (before < WATCHING_MS && watchedMs >= WATCHING_MS && !stage.round?.game.isOpenToAll)
        [demos, leftMs] = [OPEN_TURN, 0];
      if ((leftMs -= elapsedMs) <= 0 || (awaited ? gameLoader.has(awaited) : demo && stage.round?.rules.isOver)) next();
      if (!demo || !stage.round) return;
      const { bot, cursor } = demo;
      const now = performance.now();
      const presses = bot.update(elapsedMs / 1000, stage.round.rules.targets());
      playfield.standIn = bot.skeleton;
      cursor.moveTo(bot.x * viewport.width, bot.y * viewport.height, now);
      if (presses) cursor.press({ x: cursor.x, y: cursor.y, time: now }, now);
    },
    leave() {
      dismiss();
      watchedMs = 0;
    },
  };
}
