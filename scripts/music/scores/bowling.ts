import type { Score } from '../../../src/js/core/score';

/** An easy lounge tune, for vibraphone, organ and a walking bass. */
export const bowling: Score = {
  scale: 'C D E F G A B',
  beats: 4,
  parts: {
    vibes: { program: 11, level: 0 },
    organ: { program: 16, level: -2, pan: 0.25 },
    sax: { program: 66, level: -2, pan: -0.25, from: -12 },
    guitar: { program: 26, level: -8, pan: 0.5, from: 55, pattern: 'x . . x . . x .' },
    piano: { program: 4, level: -10, pan: -0.5, from: 57, pattern: '. . x - . x - .' },
    bass: { program: 32, level: -1, from: 33, pattern: '1 - 3 - 5 - 3 -' },
    brushes: { program: 40, level: -7, drums: { 36: 'X.X.', 38: '.X.X', 51: 'X.XxX.Xx' } },
  },
  sections: {
    stroll: {
      chords: 'C | Am7 | Dm7 | G7 | C | Am7 | Dm7 G7 | C',
      tune: [
        'E5 - G5 . A5 G5 E5 . | C5 - - - . . A4 C5 | D5 - F5 . A5 G5 F5 . | D5 - - - B4 - . .',
        'E5 - G5 . C6 B5 G5 . | A5 - - - E5 - . . | F5 - A5 - G5 F5 D5 - | C5 - - - . . . .',
      ].join('|'),
    },
    glide: {
      chords: 'F | F | C | C | Dm7 | Dm7 | G | G7',
      tune: [
        'A5 - - - C6 - A5 - | F5 - G5 A5 - . . . | G5 - - - E5 - G5 - | C6 - - - . . . .',
        'A5 - F5 - D5 - F5 - | C6 - A5 - F5 - . . | B5 - A5 G5 D5 - G5 - | F5 - - - D5 - . .',
      ].join('|'),
    },
  },
  form: [
    ['stroll', 'vibes guitar bass brushes'],
    ['glide', 'organ piano guitar bass brushes'],
    ['stroll', 'sax vibes piano bass brushes'],
  ],
  sting: { chords: 'G7 C', tune: 'G4 B4 D5 F5 E5 - - -', parts: 'vibes organ guitar bass' },
};
