import { jingle, repeated, type Sound, type Tone } from '../../core/tone';

const CROWD: Tone = { wave: 'noise', hz: [3000, 1500], length: 1, gain: 0.5, attack: 0.15 };

export const KEEPER_SOUNDS = {
  whistle: repeated(
    { wave: 'sine', hz: [2750, 2850], length: 0.3, gain: 0.22, attack: 0.01, flutter: [38, 0.7] },
    2,
    0.2,
  ),
  kick: [
    { wave: 'sine', hz: [190, 60], length: 0.13, gain: 0.5 },
    { wave: 'noise', hz: [2600, 500], length: 0.05, gain: 0.3, attack: 0.001 },
    { wave: 'noise', hz: [500, 2400], length: 0.6, gain: 0.12, attack: 0.3, delay: 0.08 },
  ],
  /** Leather on latex, and a note that rises with the streak. */
  save: [
    { wave: 'noise', hz: [7000, 900], length: 0.07, gain: 0.35, attack: 0.001 },
    { wave: 'sine', hz: [260, 90], length: 0.14, gain: 0.35 },
    ...jingle([7, 12], 0.06, 0.22, 'triangle', 0.16),
  ],
  cheer: [
    { ...CROWD, formant: [700, 1100, 3] },
    { ...CROWD, formant: [1400, 1900, 4] },
  ],
  /** The net, and a sigh from the stands. */
  goal: [
    { wave: 'noise', hz: [6000, 1200], length: 0.3, gain: 0.28, flutter: [30, 0.6] },
    { ...CROWD, formant: [620, 330, 5], delay: 0.1 },
  ],
} satisfies Record<string, Sound>;
