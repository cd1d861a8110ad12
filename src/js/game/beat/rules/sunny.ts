import type { Score } from '../../../core/score';

/** Reggae, at 107 beats a minute. */
export const sunny: Score = {
  scale: 'G A B C D E F#',
  beats: 4,
  seconds: 90,
  parts: {
    melodica: { program: 22, level: 0 },
    horns: { program: 61, level: -2, pan: 0.25, from: -12 },
    pans: { program: 114, level: -1, pan: -0.25, from: -12 },
    skank: { program: 27, level: -7, pan: 0.5, from: 59, pattern: '. x . x . x . x' },
    organ: { program: 17, level: -11, pan: -0.5, from: 55, pattern: '. . x . . . x .' },
    bass: { program: 33, level: 0, from: 31, pattern: '1 - 1 3 5 - 3 .' },
    kit: { program: 0, level: -2, drums: { 36: 'XXXX', 37: '.X.X', 42: 'xXxXxXxX' } },
    shaker: { program: 0, level: -16, drums: { 54: '.X.X', 63: '......x.....x.xx' } },
    crash: { program: 0, level: -13, only: 'first', drums: { 49: 'X' } },
    fill: { program: 0, level: -7, only: 'last', drums: { 65: '........X.X.XX..', 66: '..............XX' } },
  },
  sections: {
    intro: {
      chords: 'G | C | G | D',
      tune: ['G5 - . . D5 - . . | E5 - . . C5 - . . | D5 - G5 - B5 - G5 - | A5 - - - . . . .'].join('|'),
    },
    verse: {
      chords: 'G | C | G | D | G | C | D | G',
      tune: [
        'D5 - G5 - B5 - G5 - | E5 - G5 - E5 - C5 - | B4 C5 D5 E5 G5 - . . | F#5 - - - - - . .',
        'D5 - G5 - B5 - G5 - | C6 - G5 - E5 - G5 - | A5 G5 F#5 E5 D5 - . . | G5 - - - - - . .',
      ].join('|'),
    },
    chorus: {
      chords: 'C | G | D | Em | C | G | D | G',
      tune: [
        'C6 - . . G5 - C6 - | B5 - . . G5 - D5 - | D5 - F#5 - A5 - F#5 - | G5 - - - - - . .',
        'C6 - . . G5 - C6 - | B5 - . . D6 - B5 - | D5 E5 F#5 G5 A5 - . . | B5 - G5 - G5 - . .',
      ].join('|'),
    },
    shade: {
      chords: 'Em | Am | Em | D',
      tune: ['B5 - - - - - . . | A5 - E5 - C5 - . . | E5 - - - - - . . | D5 E5 F#5 G5 A5 - . .'].join('|'),
    },
  },
  form: [
    ['intro', 'pans skank bass kit fill'],
    ['verse', 'melodica skank bass kit crash'],
    ['chorus', 'horns melodica skank organ bass kit shaker crash'],
    ['shade', 'pans organ bass kit fill'],
    ['verse', 'pans melodica skank organ bass kit shaker crash'],
    ['chorus', 'horns melodica skank organ bass kit shaker crash fill'],
  ],
  sting: { chords: 'D G', tune: 'D5 F#5 A5 . G5 - - -', parts: 'horns melodica skank bass' },
};
