import { jingle, type Sound } from '../../core/tone';

export const DANCE_SOUNDS = {
  /** It has no pitch, so it suits every song. */
  shimmer: [
    {
      wave: 'noise',
      hz: [9000, 12_000],
      length: 0.35,
      gain: 0.16,
      attack: 0.03,
      flutter: [22, 0.6],
      formant: [6000, 9000, 2],
    },
  ],
  /** A record that is stopped, and ice. */
  freeze: [{ wave: 'saw', hz: [700, 60], length: 0.3, gain: 0.2 }, ...jingle([36, 31, 28, 24], 0.07, 0.4, 'sine', 0.1)],
} satisfies Record<string, Sound>;
