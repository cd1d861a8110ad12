import { repeated, type Sound, type Tone } from '../../core/tone';

const REED: Tone = { wave: 'saw', hz: [310, 215], length: 0.17, gain: 0.55, attack: 0.015, flutter: [70, 0.35] };
const THROAT: Tone = { wave: 'saw', hz: [420, 190], length: 0.14, gain: 0.5, attack: 0.01, formant: [900, 480, 2.5] };

export const DUCK_SOUNDS = {
  /** A cork gun. */
  shot: [
    { wave: 'noise', hz: [10_000, 3000], length: 0.03, gain: 0.4, attack: 0.001 },
    { wave: 'noise', hz: [5000, 300], length: 0.22, gain: 0.4 },
    { wave: 'sine', hz: [520, 80], length: 0.13, gain: 0.45 },
  ],
  /** A buzz through a beak that opens and shuts, twice, and wings. */
  quack: [
    ...repeated({ ...REED, formant: [1350, 900, 4] }, 2, 0.2),
    ...repeated({ ...REED, formant: [2700, 2100, 5] }, 2, 0.2),
    { wave: 'noise', hz: [1400, 900], length: 0.7, gain: 0.2, attack: 0.05, flutter: [11, 1] },
  ],
  clang: [
    { wave: 'triangle', hz: [1320, 1290], length: 0.4, gain: 0.25, attack: 0.001 },
    { wave: 'sine', hz: [2110, 2080], length: 0.25, gain: 0.15, attack: 0.001 },
  ],
  tumble: [
    { ...REED, hz: [420, 520], length: 0.12, formant: [1200, 1700, 4] },
    { wave: 'sine', hz: [1500, 380], length: 0.8, gain: 0.16, delay: 0.3, attack: 0.05 },
  ],
  bark: [...repeated(THROAT, 2, 0.2), ...repeated({ ...THROAT, wave: 'noise', hz: [4000, 1200], gain: 0.45 }, 2, 0.2)],
  giggle: repeated({ ...THROAT, length: 0.1, gain: 0.55, delay: 0.3, formant: [2200, 1700, 2] }, 5, 0.13, (laugh) => ({
    hz: [760 - 50 * laugh, 620 - 50 * laugh],
  })),
} satisfies Record<string, Sound>;
