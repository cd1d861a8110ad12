import type { Score } from '../../../src/js/core/score';

/** A stadium anthem, for brass, guitars and stamping feet. */
export const keeper: Score = {
  scale: 'D E F# G A B C#',
  beats: 4,
  parts: {
    brass: { program: 61, level: 0, from: -12 },
    trumpet: { program: 56, level: -2, pan: 0.3 },
    organ: { program: 17, level: -1, pan: -0.25 },
    guitar: { program: 29, level: -8, pan: 0.55, from: 45, pattern: '1 1 5 1 1 8 5 1' },
    chords: { program: 27, level: -9, pan: -0.55, from: 54, pattern: 'x - . x - . x .' },
    choir: { program: 52, level: -10, from: 57, pattern: 'x - - -' },
    bass: { program: 34, level: -1, from: 33, pattern: '1 1 1 1 1 1 5 8' },
    kit: { program: 16, level: -3, drums: { 36: 'X...XX..', 38: '.X.X', 42: 'XxXxXxXx' } },
    stamp: { program: 16, level: -3, drums: { 36: 'XX..XX..', 41: 'xx..xx..', 39: '.X.X' } },
    crash: { program: 0, level: -12, only: 'first', drums: { 49: 'X' } },
    roll: { program: 0, level: -8, only: 'last', drums: { 38: '........xxxxXXXX' } },
  },
  sections: {
    march: {
      chords: 'D | D | G | D | Bm | G | A | A',
      tune: [
        'D5 - . D5 F#5 - A5 - | A5 - - F#5 D5 - . . | G5 - . G5 B5 - G5 - | F#5 - - - D5 - . .',
        'B4 - D5 - F#5 - - E5 | D5 - G5 - B5 - - . | A5 - . A5 E5 - C#5 - | E5 - - - A4 - . .',
      ].join('|'),
    },
    chant: {
      chords: 'G | D | A | D | G | D | A | D',
      tune: [
        'B5 - - - B5 - G5 - | A5 - - - F#5 - . . | E5 - E5 F#5 E5 - C#5 - | D5 - F#5 - A5 - . .',
        'B5 - - - B5 - G5 - | A5 - - - F#5 - D5 - | E5 - A5 - G5 - E5 - | D5 - - - . . . .',
      ].join('|'),
    },
    nerves: {
      chords: 'Bm | G | Bm | A | Bm | G | Em | A',
      tune: [
        'F#5 . F#5 . F#5 E5 D5 . | D5 . D5 . G5 - . . | F#5 . F#5 . B5 - F#5 . | E5 - - - . . . .',
        'D5 . D5 . F#5 - B5 . | B5 - G5 - D5 - . . | E5 - G5 - B5 - G5 - | A5 . A5 . A5 - . .',
      ].join('|'),
    },
  },
  form: [
    ['march', 'brass guitar bass kit crash roll'],
    ['chant', 'brass trumpet chords guitar bass kit crash'],
    ['nerves', 'organ chords bass stamp roll'],
    ['chant', 'trumpet organ choir guitar bass kit crash'],
  ],
  sting: { chords: 'A D', tune: 'A4 C#5 E5 A5 D6 - - -', parts: 'brass trumpet chords bass' },
};
