import { jingle, type Sound } from '../../core/tone';

/** Semitones of two octaves of C major's pentatonic scale, in which no two notes clash. The music keeps to it too. */
export const SCALE = [0, 2, 4, 7, 9, 12, 14, 16, 19, 21];

export const BUBBLE_SOUNDS = {
  pop: [
    { wave: 'noise', hz: [6000, 1500], length: 0.025, gain: 0.2, attack: 0.001 },
    ...jingle([0], 0, 0.5, 'sine', 0.3),
  ],
  bat: jingle([-12], 0, 0.2, 'triangle', 0.3),
  turn: jingle([12, 14, 16, 19, 21, 24], 0.07, 0.4, 'sine', 0.14),
} satisfies Record<string, Sound>;
