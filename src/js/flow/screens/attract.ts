import { Random } from '../../core/random';
import type { Game } from '../../game/game';
import { GAMES } from '../../game/games';
import type { Playfield } from '../../stage/playfield';
import { SKILLS, type Player } from '../../game/rules/simulated-player';
import type { Cursor } from '../../input/cursor';
import type { Input } from '../../input/input';
import type { RoundHud } from '../../ui/hud';
import { attractView } from '../../ui/screens/attract';
import type { Screen } from '../screen-switch';

const DEMO_MS = 24_000;
const RELOAD_MS = 5000;
/** The invitation changes place with each demo, so that nothing burns into the screen. */
const SPOTS = 4;
const nothing = (): void => undefined;

/** The real games, played in silence by a simulated player, under an invitation. */
export function attractScreen(
  { cursors, camera }: Input,
  { stage, shelf, viewport }: Playfield,
  hud: RoundHud,
): Screen {
  let demo: { player: Player; cursor: Cursor } | undefined;
  let demos = 0;
  let leftMs = 0;
  let awaited: Game | undefined;

  function dismiss(): void {
    demo?.cursor.end();
    demo = undefined;
    leftMs = 0;
  }

  function next(): void {
    dismiss();
    const game = GAMES[demos % GAMES.length];
    // The next game is fetched while this one plays. One that has not come yet is waited for, once.
    for (const each of [game, GAMES[(demos + 1) % GAMES.length]]) shelf.load(each).catch(console.warn);
    const isHere = shelf.has(game);
    awaited = isHere || awaited ? undefined : game;
    leftMs = isHere ? DEMO_MS : RELOAD_MS;
    if (awaited) return;
    document.body.dataset.spot = String((demos + Math.floor(demos++ / GAMES.length)) % SPOTS);
    if (!isHere) return;
    const seed = Math.floor(Math.random() * 2 ** 32);
    hud.open(1);
    const mode = game.demoMode ?? Object.keys(game.modes)[0];
    stage.open(
      { game, mode, players: 1, seed },
      { hud, tutor: { teach: nothing, learn: nothing }, speaker: { play: nothing } },
    );
    const cursor = cursors.add('demo', { x: viewport.width / 2, y: viewport.height / 2 }, performance.now());
    demo = { player: shelf.codeOf(game).simulate(SKILLS.expert, new Random(seed), viewport.field), cursor };
  }

  return {
    render: () => attractView(camera.webcam.state === 'on'),
    update(elapsedMs) {
      if ((leftMs -= elapsedMs) <= 0 || (awaited ? shelf.has(awaited) : demo && stage.round?.rules.isOver)) next();
      if (!demo || !stage.round) return;
      const { player, cursor } = demo;
      const now = performance.now();
      const presses = player.update(elapsedMs / 1000, stage.round.rules.targets());
      cursor.moveTo(player.x * viewport.width, player.y * viewport.height, now);
      if (presses) cursor.press({ x: cursor.x, y: cursor.y, time: now }, now);
    },
    leave: dismiss,
  };
}
