import { jingle, type Sound } from '../../core/tone';

export const SLICE_SOUNDS = {
  cut: [
    { wave: 'noise', hz: [7000, 900], length: 0.13, gain: 0.5 },
    { wave: 'sine', hz: [520, 180], length: 0.11, gain: 0.35, delay: 0.015 },
  ],
  blast: [
    { wave: 'noise', hz: [2400, 70], length: 0.9, gain: 0.9 },
    { wave: 'sine', hz: [120, 32], length: 0.6, gain: 0.7 },
  ],
  beat: [{ wave: 'sine', hz: [420, 60], length: 0.55, gain: 0.45, attack: 0.03 }],
  power: jingle([12, 16, 19, 24, 28, 31], 0.045, 0.3, 'sine'),
} satisfies Record<string, Sound>;
