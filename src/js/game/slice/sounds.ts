import { jingle, repeated, type Sound } from '../../core/tone';

export const SLICE_SOUNDS = {
  /** The edge, the squelch, the fruit's own weight, and a few drops. */
  cut: [
    { wave: 'noise', hz: [12_000, 5000], length: 0.06, gain: 0.4, attack: 0.001, formant: [6500, 3500, 1.5] },
    {
      wave: 'noise',
      hz: [6000, 1500],
      length: 0.2,
      gain: 1.1,
      delay: 0.012,
      formant: [2300, 450, 4],
      flutter: [55, 0.7],
    },
    { wave: 'sine', hz: [330, 110], length: 0.1, gain: 0.3, delay: 0.008 },
    ...repeated({ wave: 'sine', hz: [0, 0], length: 0.035, gain: 0.09, delay: 0.08 }, 3, 0.045, (drop) => ({
      hz: [700 + 190 * drop, 1500 + 260 * drop],
    })),
  ],
  blast: [
    { wave: 'noise', hz: [9000, 2000], length: 0.07, gain: 0.5, attack: 0.001 },
    { wave: 'noise', hz: [2400, 70], length: 1, gain: 0.7, flutter: [23, 0.3] },
    { wave: 'sine', hz: [120, 32], length: 0.6, gain: 0.5 },
    {
      wave: 'noise',
      hz: [7000, 3000],
      length: 0.6,
      gain: 0.25,
      delay: 0.2,
      formant: [3000, 1800, 2],
      flutter: [31, 0.9],
    },
  ],
  beat: [
    { wave: 'sine', hz: [420, 60], length: 0.55, gain: 0.45, attack: 0.03 },
    { wave: 'noise', hz: [5000, 600], length: 0.5, gain: 0.3, attack: 0.05, formant: [2400, 300, 3] },
  ],
  power: jingle([12, 16, 19, 24, 28, 31], 0.045, 0.3, 'sine'),
} satisfies Record<string, Sound>;
