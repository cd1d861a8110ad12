import { css } from '../../core/colour';
import { colourOf } from '../../core/players';
import type { Cursor } from '../../input/cursor';
import { BLADES } from '../../trail/blades';
import { bladeAt, bladesView, focusedBlade } from '../../ui/screens/blades';
import type { Screen } from '../screen-machine';
import type { ScreenContext } from './context';

/** Passing over a blade puts it on the finger, earned or not, to be waved about. Resting on one keeps it. */
export function bladesScreen({
  input: { cursors },
  playfield: { trails, viewport },
  audio,
  policy,
  progress,
}: ScreenContext): Screen {
  /** Whoever is pointing chooses for themselves. */
  const seat = (): number => cursors.all.find(({ source }) => source === 'camera')?.player ?? 0;
  /** Waves for someone who has only a remote. */
  let demo: Cursor | undefined;
  const dismissDemo = (): void => {
    demo?.end();
    demo = undefined;
  };

  return {
    render: () =>
      bladesView(
        BLADES.map((blade) => ({
          ...blade,
          colours: blade.bands.filter(({ alpha }) => alpha === 1).map(({ colour }) => css(colour ?? colourOf(0))),
          goalsLeft: progress.goalsLeftFor(blade),
          isChosen: blade === progress.bladeOf(seat()),
        })),
      ),
    actions: Object.fromEntries(BLADES.map(({ id }) => [`blade-${id}`, () => policy.chooseBlade(id, seat())])),
    update() {
      const now = performance.now();
      const pointer =
        document.body.dataset.input === 'keys' ? undefined : cursors.all.find(({ source }) => source !== 'demo');
      const id = pointer ? bladeAt(pointer) : focusedBlade();
      const tried = BLADES.find((blade) => blade.id === id);
      if (tried && tried !== trails.bladeOf(seat())) audio.play((trails.tried = tried).swish);
      if (pointer) return dismissDemo();
      const at = viewport.toScreen({ x: 0.5 + 0.3 * Math.sin(now / 420), y: 0.56 + 0.08 * Math.sin(now / 210) });
      (demo ??= cursors.add('demo', at, now)).moveTo(at.x, at.y, now);
    },
    leave() {
      dismissDemo();
      trails.tried = undefined;
    },
  };
}
