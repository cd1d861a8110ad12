import { jingle, repeated, type Sound, type Tone } from '../../core/tone';

const CRUNCH: Tone = {
  wave: 'noise',
  hz: [2500, 1500],
  length: 0.35,
  gain: 0.4,
  attack: 0.06,
  formant: [650, 950, 2],
  flutter: [47, 0.8],
};

export const SNOWBALL_SOUNDS = {
  /** Spray, over snow that is being packed. */
  carve: [
    { wave: 'noise', hz: [6000, 9000], length: 0.42, gain: 0.3, attack: 0.1, formant: [2600, 5200, 1.2] },
    CRUNCH,
  ],
  brush: [
    { wave: 'noise', hz: [9000, 4000], length: 0.16, gain: 0.45, formant: [5000, 2500, 1.2], flutter: [38, 0.7] },
    ...jingle([19], 0, 0.22, 'sine'),
  ],
  ignite: [
    { wave: 'noise', hz: [300, 5000], length: 0.55, gain: 0.45, attack: 0.15 },
    ...repeated({ wave: 'noise', hz: [9000, 4000], length: 0.012, gain: 0.25, delay: 0.15, attack: 0.001 }, 6, 0.07),
  ],
  /** The trunk, the thud, and snow falling from the branches. */
  crash: [
    { wave: 'triangle', hz: [260, 190], length: 0.07, gain: 0.3, attack: 0.001 },
    { wave: 'noise', hz: [1800, 120], length: 0.5, gain: 0.55 },
    { wave: 'sine', hz: [150, 45], length: 0.3, gain: 0.5 },
    { ...CRUNCH, length: 0.5, delay: 0.18 },
  ],
} satisfies Record<string, Sound>;
