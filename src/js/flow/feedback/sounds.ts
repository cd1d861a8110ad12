import { SOUNDS } from '../../core/sounds';
import type { ScreenContext } from '../screens/context';

/** The sounds that belong to no game, and what stops and starts all sound. */
export function connectSounds({ config, input, playfield, ui, audio, screens, replays, pauses }: ScreenContext): void {
  const swishes = replays.recorded(audio);
  playfield.trails.swished.on(({ sound, at }) => {
    if (screens.current === 'playing' || screens.current === 'blades') swishes.play(sound, 0, at);
  });
  ui.handMenu.entered.on(() => audio.play(SOUNDS.hover));
  addEventListener(
    'click',
    ({ target }) => (target as Element).closest?.('button:not([data-in-game])') && audio.play(SOUNDS.pick),
  );
  // A gamepad's button allows sound as a key does, but sends no event.
  input.remote.touched.on(() => audio.applySilence());
  audio.changed.on(() => pauses.noteSound(audio.isCutOff && !config.options.muted));
  document.addEventListener('visibilitychange', () => audio.setSilenced(document.hidden));
  audio.setSilenced(document.hidden);
  // A page that has a camera on may play sound without a click.
  const { webcam } = input.camera;
  webcam.changed.on(() => webcam.state !== 'starting' && audio.tryToStart());
  if (!config.options.shouldUseCamera) audio.tryToStart();
}
