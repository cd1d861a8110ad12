import { jingle } from '../../core/tone';
import { CHOICES } from '../../platform/settings';
import { bounceStar, timingView } from '../../ui/screens/timing';
import type { Screen } from '../screen-machine';
import type { ScreenContext } from './context';

const BEAT_MS = 1000;
/** A tick is scheduled this long before it is due, which is more than any speaker's delay. */
const NOTICE_MS = 800;
const TICK = jingle([19], 0, 0.1, 'square', 0.3);
const DELAYS = [...CHOICES.soundDelayMs].sort((a, b) => a - b);

/** A star bounces to a tick, and the player moves the tick until the two agree. It needs no fast or exact hand. */
export function timingScreen({ config, audio }: ScreenContext): Screen {
  const { options } = config;
  const shift = (steps: number): void =>
    config.keep({ soundDelayMs: DELAYS[DELAYS.indexOf(options.soundDelayMs) + steps] ?? options.soundDelayMs });
  let scheduled = 0;

  return {
    render: () => timingView(options.soundDelayMs, options.muted || options.effectsVolume === 0),
    actions: { 'timing-earlier': () => shift(1), 'timing-later': () => shift(-1) },
    update() {
      const now = performance.now();
      const beat = Math.floor((now + NOTICE_MS) / BEAT_MS);
      if (beat === scheduled + 1) audio.playAt(TICK, beat * BEAT_MS);
      scheduled = beat;
      bounceStar((now % BEAT_MS) / BEAT_MS);
    },
  };
}
