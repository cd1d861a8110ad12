import { repeated, type Sound } from '../../core/tone';

/** The card through the air, and its snap on the table. */
export const FLIP: Sound = [
  { wave: 'noise', hz: [3000, 9000], length: 0.08, gain: 0.45, attack: 0.025, formant: [1500, 4500, 1.2] },
  { wave: 'noise', hz: [8000, 2000], length: 0.02, gain: 0.3, delay: 0.07, attack: 0.001 },
  { wave: 'sine', hz: [380, 620], length: 0.08, gain: 0.16 },
];

export const SHUFFLE: Sound = [...repeated(FLIP[0], 12, 0.08), ...repeated({ ...FLIP[1], gain: 0.15 }, 12, 0.08)];
