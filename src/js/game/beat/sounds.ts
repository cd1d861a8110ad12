import { repeated, type Sound } from '../../core/tone';

/** None has a pitch, so that all go with every song. */
export const BEAT_SOUNDS = {
  clap: [
    ...repeated(
      { wave: 'noise', hz: [9000, 4000], length: 0.03, gain: 0.4, attack: 0.001, formant: [1500, 1300, 1.2] },
      2,
      0.011,
    ),
    { wave: 'noise', hz: [11_000, 6000], length: 0.16, gain: 0.2, delay: 0.02, flutter: [45, 0.5] },
  ],
  tap: [{ wave: 'noise', hz: [7000, 2500], length: 0.07, gain: 0.3, attack: 0.001 }],
  rise: [{ wave: 'noise', hz: [900, 10_000], length: 0.6, gain: 0.7, attack: 0.3 }],
} satisfies Record<string, Sound>;
