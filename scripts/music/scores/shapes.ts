import type { Score } from '../../../src/js/core/score';

/** A game show's funk, for saxophone and clavinet. */
export const shapes: Score = {
  scale: 'G A Bb C D Eb F',
  beats: 4,
  parts: {
    sax: { program: 65, level: 0, from: -12 },
    horns: { program: 61, level: -2, pan: 0.25, from: -12 },
    xylophone: { program: 13, level: -2, pan: -0.25 },
    clavinet: { program: 7, level: -8, pan: -0.55, from: 53, pattern: 'x . . x . x . . . . x . x . . x' },
    organ: { program: 16, level: -10, pan: 0.5, from: 58, pattern: '. . x - . . . x' },
    bass: { program: 36, level: -1, from: 31, pattern: '1 - . 8 . 1 5 8' },
    kit: { program: 0, level: -3, drums: { 36: 'X..x..X...X.....', 38: '....X..x....X...', 42: 'XxXxXxXx' } },
    cowbell: { program: 0, level: -16, drums: { 56: 'X.x.X.xx', 54: '.X.X' } },
    crash: { program: 0, level: -14, only: 'first', drums: { 49: 'X' } },
    fill: { program: 0, level: -8, only: 'last', drums: { 48: '........XX......', 45: '...........XX.X.' } },
  },
  sections: {
    strut: {
      chords: 'Gm7 | Gm7 | Cm7 | Gm7 | Eb | F | Gm7 | D7',
      tune: [
        'G5 . Bb5 G5 . F5 G5 . | D5 - . . F5 D5 F5 . | G5 . Bb5 G5 . Eb5 C5 . | D5 - - . . . . .',
        'Eb5 . G5 . Bb5 - G5 . | F5 . A5 . C6 - A5 . | Bb5 A5 G5 . D5 - F5 . | F#5 - A5 - D5 - . .',
      ].join('|'),
    },
    pose: {
      chords: 'Eb | Bb | F | Gm | Eb | Bb | Cm7 | D7',
      tune: [
        'Bb5 - - . G5 Bb5 . . | D6 - - . Bb5 F5 . . | A5 - C6 - A5 - F5 . | G5 - - - . . . .',
        'G5 - Bb5 - Eb6 - . . | D6 - Bb5 - F5 - . . | Eb5 G5 Bb5 G5 C6 - . . | D6 . D6 . A5 F#5 D5 .',
      ].join('|'),
    },
    wobble: {
      chords: 'Cm | Gm | Cm | D7',
      tune: ['C5 D5 Eb5 . G5 . Eb5 . | D5 C5 Bb4 . G4 . . . | C5 D5 Eb5 . G5 . C6 . | A5 . F#5 . D5 - . .'].join('|'),
    },
  },
  form: [
    ['strut', 'sax clavinet bass kit fill'],
    ['pose', 'horns sax organ clavinet bass kit cowbell crash'],
    ['wobble', 'xylophone organ bass kit fill'],
    ['strut', 'horns xylophone clavinet organ bass kit cowbell crash'],
  ],
  sting: { chords: 'D7 G', tune: 'D5 F#5 A5 C6 B5 - - -', parts: 'horns sax organ bass' },
};
