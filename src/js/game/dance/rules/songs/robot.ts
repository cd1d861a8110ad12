import type { Score } from '../../../../core/score';

/** Electro, at 107 beats a minute. */
export const robot: Score = {
  scale: 'E F# G A B C D',
  beats: 4,
  seconds: 90,
  parts: {
    square: { program: 80, level: -1 },
    saw: { program: 81, level: -2, pan: 0.25, from: -12 },
    bell: { program: 98, level: -3, pan: -0.3 },
    pulse: { program: 90, level: -9, pan: -0.5, from: 52, pattern: '1 5 8 5 1 5 10 8' },
    stabs: { program: 62, level: -8, pan: 0.5, from: 55, pattern: 'x . . x . . x .' },
    bass: { program: 38, level: 0, from: 28, pattern: '1 . 1 8 . 1 5 .' },
    kit: { program: 25, level: -2, drums: { 36: 'X..X..X.', 39: '.X.X', 42: 'XxxxXxxxXxxxXxxx' } },
    crash: { program: 0, level: -13, only: 'first', drums: { 49: 'X' } },
    fill: { program: 25, level: -7, only: 'last', drums: { 47: '........X.X.....', 43: '............X.XX' } },
  },
  sections: {
    intro: {
      chords: 'Em | Em | C | D',
      tune: 'E5 . . . B5 . . . | E5 . G5 . B5 . . . | C6 . . . G5 . . . | D5 . F#5 . A5 . D6 .',
    },
    verse: {
      chords: 'Em | Em | Am | Am | C | D | Em | Em',
      tune: [
        'E5 . E5 . G5 . E5 . | B4 . D5 E5 . . . . | A5 . A5 . C6 . A5 . | E5 . G5 A5 . . . .',
        'G5 . E5 . C5 . E5 G5 | F#5 . D5 . A5 . F#5 . | E5 . G5 . B5 A5 G5 F#5 | E5 - - - . . . .',
      ].join('|'),
    },
    chorus: {
      chords: 'C | G | D | Em | C | G | D | Em',
      tune: [
        'C6 - G5 - E5 . G5 . | B5 - G5 - D5 . G5 . | A5 . A5 B5 A5 . F#5 . | G5 - E5 - . . . .',
        'C6 - G5 - E5 . G5 . | B5 - D6 - B5 . G5 . | F#5 . A5 . D6 . F#5 . | E5 - B5 - E6 - . .',
      ].join('|'),
    },
    bridge: {
      chords: 'Am | Bm | C | D',
      tune: 'A4 C5 E5 A5 . . . . | B4 D5 F#5 B5 . . . . | C5 E5 G5 C6 . . . . | D6 . D6 . D6 . D6 .',
    },
  },
  form: [
    ['intro', 'bell pulse bass kit fill'],
    ['verse', 'square pulse bass kit crash'],
    ['chorus', 'square saw stabs pulse bass kit crash'],
    ['verse', 'saw bell pulse bass kit crash'],
    ['bridge', 'bell stabs bass kit fill'],
    ['chorus', 'square saw stabs pulse bass kit crash fill'],
  ],
  sting: { chords: 'D Em', tune: 'D5 F#5 A5 . E6 - - -', parts: 'square saw stabs bass' },
};
