import { SOUNDS } from '../../core/sounds';
import { PausedView } from '../../ui/screens/paused';
import { say } from '../../words/say';
import type { Screen } from '../screen-machine';
import type { ScreenContext } from './context';

export function pausedScreen({ config, playfield, ui: { notices }, audio, camera, pauses }: ScreenContext): Screen {
  const { pause } = pauses;
  const view = new PausedView();
  function words(): string {
    const game = playfield.stage.round?.game;
    if (game && !camera.suits(game)) return camera.whyUnsuited(game);
    const isReady = pause.countdown > 0 && (pause.cause === 'hand' || pause.cause === 'sound');
    return say(isReady ? 'paused.getReady' : `paused.${pause.cause ?? 'player'}`);
  }
  let shown = '';
  return {
    render: () => view.render(words(), pause.countdown, config.options, camera.status),
    actions: { resume: () => pauses.resume(), camera: camera.toggle, video: () => config.step('video') },
    back: () => (pause.countdown > 0 ? pauses.interrupt('player') : pauses.resume()),
    update() {
      const { cause, countdown } = pause;
      if (!cause || shown === `${cause}${countdown}`) return;
      shown = `${cause}${countdown}`;
      view.explain(words(), countdown);
      notices.announce(countdown > 0 ? String(countdown) : say('paused.spoken', { reason: words() }));
      if (countdown > 0) audio.play(SOUNDS.tick);
    },
    leave: () => void (shown = ''),
  };
}
