import type { Score } from '../../../core/score';

/** Synth pop, at 128 beats a minute. */
export const comet: Score = {
  scale: 'E F# G A B C D',
  beats: 4,
  seconds: 90,
  parts: {
    saw: { program: 81, level: -1, from: -12 },
    square: { program: 80, level: -3, pan: 0.25 },
    bells: { program: 98, level: -2, pan: -0.25 },
    ripple: { program: 87, level: -11, pan: -0.55, from: 52, pattern: '1 5 8 5 10 5 8 5 1 5 8 5 10 5 8 5' },
    stabs: { program: 62, level: -9, pan: 0.5, from: 55, pattern: 'x . . x . . x .' },
    pad: { program: 50, level: -11, from: 55, pattern: 'x - - -' },
    bass: { program: 38, level: -1, from: 31, pattern: '. 1 . 1 . 1 8 1' },
    kit: { program: 25, level: -2, drums: { 36: 'XXXX', 39: '.X.X', 42: 'xXxXxXxX' } },
    crash: { program: 0, level: -13, only: 'first', drums: { 49: 'X' } },
    roll: { program: 25, level: -8, only: 'last', drums: { 38: 'x.x.x.x.xxxxXXXX' } },
  },
  sections: {
    intro: {
      chords: 'Em | C | Em | D',
      tune: ['E5 - . . B5 - . . | G5 - . . E5 - . . | E5 - G5 - B5 - G5 - | A5 - - - . . . .'].join('|'),
    },
    verse: {
      chords: 'Em | C | G | D | Em | C | Am | D',
      tune: [
        'B5 - E5 - G5 - E5 - | C6 - E5 - G5 - E5 - | D5 - G5 - B5 - G5 - | A5 - - - - - . .',
        'B5 - E5 - G5 - B5 - | C6 - G5 - E5 - G5 - | A4 B4 C5 D5 E5 - . . | F#5 - D5 - A5 - . .',
      ].join('|'),
    },
    chorus: {
      chords: 'C | D | G | Em | C | D | Em | Em',
      tune: [
        'E6 - . . C6 - G5 - | D6 - . . A5 - F#5 - | G5 A5 B5 C6 D6 - . . | B5 - - - - - . .',
        'E6 - . . C6 - E6 - | D6 - . . A5 - D6 - | B5 A5 G5 F#5 E5 - . . | E5 - G5 - B5 - . .',
      ].join('|'),
    },
    orbit: {
      chords: 'Am | Em | C | G | Am | Em | C | D',
      tune: [
        'C6 - - - - - . . | B5 - G5 - E5 - . . | G5 - - - - - . . | D5 - G5 - B5 - . .',
        'E6 D6 C6 B5 A5 - . . | G5 - B5 - E5 - G5 - | C5 D5 E5 F#5 G5 - . . | A5 - D5 - A5 - . .',
      ].join('|'),
    },
    launch: {
      chords: 'C | C | D | D',
      tune: ['E5 - G5 - E5 - G5 - | C6 - G5 - C6 - G5 - | D5 E5 F#5 G5 A5 - . . | D6 - - - - - . .'].join('|'),
    },
  },
  form: [
    ['intro', 'bells ripple bass kit roll'],
    ['verse', 'saw ripple bass kit crash'],
    ['chorus', 'saw square stabs ripple bass kit crash'],
    ['orbit', 'bells pad bass kit'],
    ['verse', 'square bells stabs bass kit crash'],
    ['launch', 'saw ripple pad bass kit roll'],
    ['chorus', 'saw square stabs ripple pad bass kit crash'],
  ],
  sting: { chords: 'D Em', tune: 'D5 F#5 A5 D6 E6 - - -', parts: 'saw square stabs bass' },
};
