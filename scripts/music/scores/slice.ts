import type { Score } from '../../../src/js/core/score';

/** A calypso for steel pans. */
export const slice: Score = {
  scale: 'F G A Bb C D E',
  beats: 4,
  parts: {
    pans: { program: 114, level: 0, from: -12 },
    marimba: { program: 12, level: -2, pan: -0.2 },
    trumpet: { program: 56, level: -3, pan: 0.25, from: -12 },
    strum: { program: 24, level: -8, pan: 0.55, from: 55, pattern: '. x . x . x x x' },
    ripple: { program: 12, level: -9, pan: -0.55, from: 53, pattern: '1 5 8 1 5 10 8 5' },
    bass: { program: 32, level: -1, from: 33, pattern: '1 - . 3 5 - 8 .' },
    kit: { program: 0, level: -4, drums: { 36: 'X.X.', 37: '...X..X.', 42: '.X.X.X.X' } },
    congas: {
      program: 0,
      level: -8,
      drums: { 62: '..X...x...X.....', 63: '......X.....Xx..', 64: 'x.............Xx' },
    },
    shaker: { program: 0, level: -18, drums: { 70: 'XxxXXxxXXxxXXxxX', 56: 'x.....x.....x...' } },
    crash: { program: 0, level: -14, only: 'first', drums: { 55: 'X' } },
    fill: { program: 0, level: -7, only: 'last', drums: { 65: '........X.XX....', 66: '.............XXX' } },
  },
  sections: {
    verse: {
      chords: 'F | Bb | C | F | F | Bb | C7 | F',
      tune: [
        'A5 - . A5 C6 - A5 . | Bb5 - . F5 D5 - F5 . | G5 - . G5 E5 - C5 . | F5 G5 A5 - F5 - . .',
        'A5 - . C6 C6 - A5 . | D6 - . D6 Bb5 - F5 . | G5 A5 Bb5 - G5 - E5 . | F5 - . F5 F5 - . .',
      ].join('|'),
    },
    chorus: {
      chords: 'Bb | F | C | F | Bb | F | G7 | C',
      tune: [
        'D5 F5 . Bb5 - . Bb5 . | A5 - . F5 C5 - . . | C5 E5 . G5 - . G5 . | A5 - . C6 A5 - . .',
        'Bb5 - . D6 D6 - Bb5 . | C6 - . A5 F5 - A5 . | B5 - . G5 D5 - F5 . | E5 - G5 - C6 - . .',
      ].join('|'),
    },
    dusk: {
      chords: 'Dm | Am | Bb | F | Gm | Dm | Bb | C',
      tune: [
        'F5 - - E5 D5 - A4 - | C5 - - D5 E5 - - - | F5 - - G5 F5 - D5 - | C5 - - - A4 - . .',
        'Bb4 - D5 - G5 - - F5 | F5 - A5 - D5 - - . | D5 - F5 - Bb5 - A5 - | G5 - - - E5 - C5 -',
      ].join('|'),
    },
    climb: {
      chords: 'Dm | Bb | Gm | C',
      tune: ['D5 - . F5 A5 - . . | D5 - . F5 Bb5 - . . | G5 - . Bb5 D6 - Bb5 . | C6 . C6 . G5 E5 C5 .'].join('|'),
    },
  },
  form: [
    ['verse', 'pans strum bass kit congas fill'],
    ['chorus', 'pans trumpet strum ripple bass kit congas shaker crash'],
    ['dusk', 'marimba strum bass congas shaker'],
    ['climb', 'pans ripple bass kit shaker fill'],
    ['verse', 'pans marimba strum ripple bass kit congas shaker crash'],
  ],
  sting: { chords: 'C F', tune: 'C5 E5 G5 C6 F6 - - -', parts: 'pans trumpet strum bass' },
};
