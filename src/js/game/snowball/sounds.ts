import { jingle, type Sound } from '../../core/tone';

export const SNOWBALL_SOUNDS = {
  carve: [{ wave: 'noise', hz: [1400, 3200], length: 0.3, gain: 0.2, attack: 0.08 }],
  brush: [{ wave: 'noise', hz: [6000, 2000], length: 0.12, gain: 0.3 }, ...jingle([19], 0, 0.22, 'sine')],
  ignite: [{ wave: 'noise', hz: [300, 5000], length: 0.5, gain: 0.45, attack: 0.15 }],
  crash: [
    { wave: 'noise', hz: [1800, 120], length: 0.5, gain: 0.75 },
    { wave: 'sine', hz: [150, 45], length: 0.3, gain: 0.7 },
  ],
} satisfies Record<string, Sound>;
