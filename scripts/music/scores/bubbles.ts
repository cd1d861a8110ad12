import type { Score } from '../../../src/js/core/score';

/** A nursery tune for a music box. It keeps to the five notes that the bubbles pop to. */
export const bubbles: Score = {
  scale: 'C D E G A',
  beats: 4,
  parts: {
    box: { program: 10, level: 0 },
    flute: { program: 73, level: -2, pan: 0.25 },
    kalimba: { program: 108, level: -1, pan: -0.25, from: -12 },
    harp: { program: 46, level: -7, pan: -0.5, from: 48, pattern: '1 5 8 10 8 5 8 5' },
    guitar: { program: 24, level: -9, pan: 0.5, from: 55, pattern: '. x . x' },
    pad: { program: 89, level: -13, from: 55, pattern: 'x - - -' },
    bass: { program: 32, level: -3, from: 36, pattern: '1 - 5 -' },
    shaker: { program: 40, level: -16, drums: { 36: 'x.x.', 70: 'xXxXxXxX' } },
    chime: { program: 0, level: -22, only: 'first', drums: { 81: 'X' } },
  },
  sections: {
    float: {
      chords: 'C | Am | F | G | C | Am | G | C',
      tune: [
        'E5 - G5 - G5 - E5 - | A5 - - - E5 - . . | A5 - C6 - A5 - G5 A5 | G5 - - - D5 - . .',
        'E5 - G5 - C6 - G5 - | A5 - E5 - C5 - . . | D5 - E5 - G5 - D5 - | C5 - - - . . . .',
      ].join('|'),
    },
    drift: {
      chords: 'F | C | Am | G | F | C | Am | G',
      tune: [
        'C6 - - - A5 - C6 - | G5 - - - E5 - . . | E5 G5 A5 - C6 - A5 - | G5 - - - . . . .',
        'A5 - C6 - D6 - C6 - | E6 - - - C6 - G5 - | A5 - G5 - E5 - C5 - | D5 - - - G5 - . .',
      ].join('|'),
    },
  },
  form: [
    ['float', 'box harp bass shaker chime'],
    ['drift', 'flute guitar pad bass shaker'],
    ['float', 'kalimba box guitar harp bass shaker chime'],
  ],
  sting: { chords: 'G C', tune: 'D5 E5 G5 . C6 - - -', parts: 'box flute harp bass' },
};
