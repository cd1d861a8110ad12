import type { Score } from '../../../src/js/core/score';

/** A conjuror's waltz, quiet enough to think to. */
export const pairs: Score = {
  scale: 'A B C D E F G',
  beats: 3,
  parts: {
    celesta: { program: 8, level: 0, pan: 0.1 },
    clarinet: { program: 71, level: -1, pan: -0.2, from: -12 },
    violins: { program: 48, level: -1, pan: -0.1 },
    bassoon: { program: 70, level: -2, pan: 0.25, from: -24 },
    plucks: { program: 45, level: -7, pan: 0.45, from: 55, pattern: '. x x' },
    harp: { program: 46, level: -7, pan: -0.55, from: 48, pattern: '1 5 8 10 8 5' },
    pad: { program: 49, level: -11, pan: 0.3, from: 53, pattern: 'x - -' },
    bass: { program: 32, level: -2, from: 33, pattern: '1 - .' },
    brushes: { program: 40, level: -12, drums: { 36: 'x..', 38: '.Xx' } },
    clock: { program: 0, level: -19, drums: { 76: 'X..', 77: '.xx' } },
    triangle: { program: 0, level: -22, only: 'first', drums: { 81: 'X' } },
  },
  sections: {
    question: {
      chords: 'Am | Am | Dm | Am | F | Dm | E | E',
      tune: [
        'E5 - A5 - C6 - | A5 - - B5 C6 - | D6 - A5 - F5 - | E5 - - - . .',
        'F5 - A5 - C6 - | D6 - - C6 A5 - | B5 - G#5 - E5 - | B4 - - - . .',
      ].join('|'),
    },
    answer: {
      chords: 'Am | Am | Dm | Am | F | E7 | Am | Am',
      tune: [
        'E5 - A5 - C6 - | E6 - - D6 C6 - | D6 - F5 - A5 - | C6 - - B5 A5 -',
        'A5 - F5 - C5 - | B4 - E5 - G#5 - | A5 - - - E5 - | A4 - - - . .',
      ].join('|'),
    },
    reveal: {
      chords: 'C | G | Am | Em | F | C | Dm | E',
      tune: [
        'G5 - - - E5 G5 | B5 - - - G5 - | A5 - - - E5 A5 | G5 - - - E5 -',
        'F5 - A5 - C6 - | E5 - G5 - C6 - | D6 - A5 - F5 - | E5 - G#5 - B5 -',
      ].join('|'),
    },
    tiptoe: {
      chords: 'Dm | Am | E | Am | Dm | Am | F | E',
      tune: [
        'D5 E5 F5 . A5 . | E5 . C5 . A4 . | B4 C5 B4 . G#4 . | A4 . C5 . E5 .',
        'F5 E5 D5 . A5 . | C6 B5 A5 . E5 . | F5 . A5 . C6 . | B5 - - - . .',
      ].join('|'),
    },
  },
  form: [
    ['question', 'celesta plucks bass clock'],
    ['answer', 'celesta clarinet plucks bass brushes'],
    ['reveal', 'violins harp bass brushes triangle'],
    ['tiptoe', 'bassoon plucks bass clock'],
    ['answer', 'clarinet harp pad bass brushes triangle'],
    ['reveal', 'violins celesta harp plucks bass brushes triangle'],
  ],
  sting: { chords: 'E A', tune: 'E5 G#5 B5 A5 - -', parts: 'celesta clarinet harp bass' },
};
