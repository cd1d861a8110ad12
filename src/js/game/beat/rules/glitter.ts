import type { Score } from '../../../core/score';

/** Disco, at 117 beats a minute. */
export const glitter: Score = {
  scale: 'A B C D E F G',
  beats: 4,
  seconds: 90,
  parts: {
    strings: { program: 48, level: 0 },
    brass: { program: 61, level: -2, pan: 0.25, from: -12 },
    piano: { program: 4, level: -1, pan: -0.2 },
    guitar: { program: 28, level: -8, pan: 0.55, from: 57, pattern: '. . x x . . x . . . x x . x . x' },
    keys: { program: 1, level: -9, pan: -0.5, from: 55, pattern: 'x - . x - . x .' },
    bass: { program: 33, level: -1, from: 31, pattern: '1 8 1 8 1 8 1 8' },
    kit: { program: 0, level: -2, drums: { 36: 'XXXX', 38: '.X.X', 46: '.x.x.x.x' } },
    claps: { program: 0, level: -11, drums: { 39: '.X.X', 54: 'xxXxxxXxxxXxxxXx' } },
    crash: { program: 0, level: -13, only: 'first', drums: { 49: 'X' } },
    fill: {
      program: 0,
      level: -7,
      only: 'last',
      drums: { 48: '........XX......', 45: '..........XX....', 43: '............XXXX' },
    },
  },
  sections: {
    intro: {
      chords: 'Am | Dm | Am | E',
      tune: ['A5 - . . E5 - . . | F5 - . . D5 - . . | E5 - A5 - C6 - A5 - | B5 - - - . . . .'].join('|'),
    },
    verse: {
      chords: 'Am | Dm7 | G | C | F | Dm | E | E',
      tune: [
        'E5 - A5 - E5 - C5 - | D5 - F5 - A5 - F5 - | G5 - D5 - B4 - D5 - | C5 D5 E5 F5 G5 - . .',
        'A5 - F5 - C6 - A5 - | F5 - D5 - A5 - F5 - | E5 - G#5 - B5 - G#5 - | E5 - - - - - . .',
      ].join('|'),
    },
    chorus: {
      chords: 'F | G | Em | Am | F | G | Am | Am',
      tune: [
        'C6 - . . A5 - C6 - | B5 - . . G5 - D5 - | E5 F5 G5 A5 B5 - . . | C6 - - - - - . .',
        'C6 - . . A5 - F5 - | D6 - . . B5 - G5 - | E6 D6 C6 B5 A5 - . . | A5 - E5 - A5 - . .',
      ].join('|'),
    },
    floor: {
      chords: 'Dm | Am | Dm | Am | F | C | Dm | E',
      tune: [
        'F5 - - - - - . . | E5 - C5 - A4 - . . | A5 - - - - - . . | C6 - A5 - E5 - . .',
        'F5 G5 A5 B5 C6 - . . | G5 - E5 - G5 - C6 - | D6 C6 A5 G5 F5 - . . | E5 - G#5 - B5 - . .',
      ].join('|'),
    },
  },
  form: [
    ['intro', 'piano guitar bass kit fill'],
    ['verse', 'piano brass guitar bass kit crash'],
    ['chorus', 'strings brass guitar keys bass kit claps crash'],
    ['floor', 'piano keys bass kit fill'],
    ['verse', 'strings piano guitar bass kit claps crash'],
    ['chorus', 'strings brass guitar keys bass kit claps crash fill'],
  ],
  sting: { chords: 'E Am', tune: 'E5 G#5 B5 . A5 - - -', parts: 'strings brass keys bass' },
};
