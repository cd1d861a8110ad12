import { el, icon } from '../../core/dom';
import { Random } from '../../core/random';
import type { Viewport } from '../../core/viewport';
import type { Art } from '../../game/art';
import { GAMES } from '../../game/games';
import { SimulatedPlayer, SKILLS } from '../../game/rules/simulated-player';
import type { Stage } from '../../game/stage';
import type { Cursor } from '../../input/cursor';
import type { Cursors } from '../../input/cursors';
import type { Webcam } from '../../tracking/camera/webcam';
import type { RoundHud } from '../hud';
import { ICONS } from '../icons';
import { logo, page } from '../elements';
import type { Screen } from '../screens';

interface Parts {
  stage: Stage;
  art: Art;
  hud: RoundHud;
  cursors: Cursors;
  viewport: Viewport;
  webcam: Webcam;
}

const DEMO_MS = 24_000;
const RELOAD_MS = 5000;
/** The invitation changes place with each demo, so that nothing burns into the screen. Even with three games, each gets every place. */
const SPOTS = 4;
const nothing = (): void => undefined;

/** The real games, played in silence by a simulated player, under an invitation. */
export function attractScreen({ stage, art, hud, cursors, viewport, webcam }: Parts): Screen {
  let demo: { player: SimulatedPlayer; cursor: Cursor } | undefined;
  let demos = 0;
  let leftMs = 0;

  function dismiss(): void {
    demo?.cursor.end();
    demo = undefined;
    leftMs = 0;
  }

  function next(): void {
    dismiss();
    const game = GAMES[demos % GAMES.length];
    document.body.dataset.spot = String(demos++ % SPOTS);
    leftMs = art.has(game.art) ? DEMO_MS : RELOAD_MS;
    if (!art.has(game.art)) return void art.load(game.art).catch(console.warn);
    const seed = Math.floor(Math.random() * 2 ** 32);
    hud.open(1);
    const mode = game.modes.includes('arcade') ? 'arcade' : game.modes[0];
    stage.open(
      { game, mode, players: 1, seed },
      { hud, tutor: { teach: nothing, learn: nothing }, speaker: { play: nothing } },
    );
    const cursor = cursors.add('demo', { x: viewport.width / 2, y: viewport.height / 2 }, performance.now());
    demo = { player: new SimulatedPlayer(SKILLS.expert, new Random(seed), viewport.field), cursor };
  }

  return {
    render() {
      const byHand = webcam.state === 'on';
      const invitation = el(
        'p.caption',
        {},
        byHand ? 'Raise a hand ' : 'Press any key ',
        icon(byHand ? ICONS.wave : ICONS.gamepad),
        ' to play',
      );
      return page('attract', el('div.invitation', {}, logo(), invitation));
    },
    update(elapsedMs) {
      if ((leftMs -= elapsedMs) <= 0 || stage.round?.rules.isOver) next();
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
