import type { Sound } from '../../core/tone';

export const FLIP: Sound = [
  { wave: 'noise', hz: [1500, 6000], length: 0.07, gain: 0.25, attack: 0.02 },
  { wave: 'sine', hz: [380, 620], length: 0.08, gain: 0.2 },
];

export const SHUFFLE: Sound = Array.from({ length: 12 }, (_, index) => ({ ...FLIP[0], delay: index * 0.08 }));
