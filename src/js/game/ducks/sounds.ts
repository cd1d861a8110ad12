import type { Sound, Tone } from '../../core/tone';

const twice = (tone: Tone, gap: number): Tone[] => [tone, { ...tone, delay: gap }];

export const DUCK_SOUNDS = {
  shot: [
    { wave: 'noise', hz: [5000, 300], length: 0.2, gain: 0.6 },
    { wave: 'sine', hz: [320, 70], length: 0.14, gain: 0.55 },
  ],
  quack: twice({ wave: 'saw', hz: [540, 380], length: 0.13, gain: 0.2, attack: 0.02 }, 0.17),
  tumble: [{ wave: 'sine', hz: [1500, 380], length: 0.8, gain: 0.16, delay: 0.3, attack: 0.05 }],
  bark: twice({ wave: 'square', hz: [360, 170], length: 0.12, gain: 0.2, attack: 0.015 }, 0.2),
  giggle: [0, 1, 2, 3, 4].map((index): Tone => ({
    wave: 'triangle',
    hz: [760 - 50 * index, 620 - 50 * index],
    length: 0.1,
    gain: 0.3,
    delay: 0.3 + 0.13 * index,
  })),
} satisfies Record<string, Sound>;
