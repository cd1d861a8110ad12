import type { Score } from '../../../src/js/core/score';

/** A sleigh ride at a gallop. */
export const snowball: Score = {
  scale: 'C D E F G A B',
  beats: 4,
  parts: {
    strings: { program: 48, level: 0, pan: -0.2 },
    bells: { program: 9, level: -5, pan: 0.35 },
    flute: { program: 73, level: -2, pan: 0.15 },
    horn: { program: 60, level: 0, pan: -0.1, from: -12 },
    offbeats: { program: 45, level: -7, pan: 0.5, from: 55, pattern: '. x . x . x . x' },
    flurry: { program: 46, level: -9, pan: -0.55, from: 55, pattern: '1 3 5 8 10 8 5 3' },
    pad: { program: 49, level: -10, pan: 0.3, from: 52, pattern: 'x - - -' },
    tuba: { program: 58, level: -2, from: 34, pattern: '1 . 5 . 1 . 5 .' },
    sleigh: { program: 0, level: -15, drums: { 83: 'XxXxXxXx' } },
    hooves: { program: 0, level: -15, drums: { 76: 'X...X...X...X...', 77: '..xx..xx..xx..xx' } },
    march: { program: 0, level: -8, drums: { 36: 'X.X.', 38: '..x...xx..x...Xx' } },
    crash: { program: 0, level: -14, only: 'first', drums: { 57: 'X' } },
  },
  sections: {
    gallop: {
      chords: 'C | C | Dm | G | C | F | G7 | C',
      tune: [
        'G5 G5 G5 . E5 G5 C6 - | G5 - E5 - C5 - E5 . | F5 F5 F5 . D5 F5 A5 - | G5 - D5 - B4 - D5 .',
        'G5 G5 G5 . E5 G5 C6 - | C6 - A5 - F5 - A5 . | G5 A5 B5 G5 F5 E5 D5 B4 | C5 - E5 - C5 - . .',
      ].join('|'),
    },
    glide: {
      chords: 'F | C | G | C | F | Am | D7 | G',
      tune: [
        'A5 - - - C6 - A5 - | G5 - - - E5 - G5 - | D5 - G5 - B5 - D6 - | C6 - - - G5 - . .',
        'A5 - - - C6 - A5 - | E5 - - - A5 - C6 - | D6 - C6 - A5 - F#5 - | G5 - - - - - . .',
      ].join('|'),
    },
    woods: {
      chords: 'Am | E | Am | Em | F | C | Dm | G',
      tune: [
        'A4 - C5 - E5 - - - | E5 - G#4 - B4 - - - | A4 - C5 - E5 - A5 - | G5 - - - E5 - . .',
        'F5 - - - A5 - F5 - | E5 - - - G5 - E5 - | D5 - F5 - A5 - F5 - | G5 . G5 . D5 E5 F5 D5',
      ].join('|'),
    },
  },
  form: [
    ['gallop', 'flute bells offbeats tuba sleigh hooves'],
    ['glide', 'strings flurry offbeats tuba sleigh march crash'],
    ['gallop', 'flute bells offbeats pad tuba sleigh hooves march'],
    ['woods', 'horn flurry pad tuba hooves'],
    ['glide', 'strings horn bells flurry offbeats tuba sleigh march crash'],
  ],
  sting: { chords: 'G C', tune: 'G5 G5 A5 B5 C6 - - -', parts: 'horn bells flute offbeats tuba' },
};
