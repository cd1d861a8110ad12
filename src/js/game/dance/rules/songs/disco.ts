import type { Score } from '../../../../core/score';

/** Disco, at 117 beats a minute. */
export const disco: Score = {
  scale: 'A B C D E F G',
  beats: 4,
  seconds: 90,
  parts: {
    strings: { program: 48, level: 0, pan: -0.2 },
    horns: { program: 61, level: -1, pan: 0.25, from: -12 },
    flute: { program: 73, level: -2 },
    guitar: { program: 28, level: -8, pan: 0.55, from: 57, pattern: '. x x . x . x x' },
    keys: { program: 4, level: -9, pan: -0.5, from: 55, pattern: 'x - - x - - . .' },
    bass: { program: 36, level: 0, from: 33, pattern: '1 8 1 8 1 8 1 8' },
    kit: { program: 0, level: -2, drums: { 36: 'XXXX', 39: '.X.X', 46: '.X.X.X.X' } },
    crash: { program: 0, level: -13, only: 'first', drums: { 49: 'X' } },
    fill: { program: 0, level: -8, only: 'last', drums: { 38: '........X.X.XXXX' } },
  },
  sections: {
    intro: {
      chords: 'Am | F | Dm | G',
      tune: 'A5 - . E5 A5 - . . | A5 - . F5 C5 - . . | D5 - F5 - A5 - F5 - | G5 - - - . . . .',
    },
    verse: {
      chords: 'Am | Am | Dm | Dm | F | G | Am | Am',
      tune: [
        'E5 . E5 G5 A5 - E5 . | C5 D5 E5 - . . A4 C5 | D5 . D5 E5 F5 - D5 . | A5 G5 F5 - D5 - . .',
        'C5 . F5 . A5 - G5 F5 | G5 - D5 - B4 - D5 . | E5 - A5 - G5 E5 C5 D5 | E5 - - - . . . .',
      ].join('|'),
    },
    chorus: {
      chords: 'F | G | C | Am | F | G | C | C',
      tune: [
        'A5 - - C6 - A5 G5 F5 | G5 - - B5 - - . . | C6 - G5 - E5 - G5 - | A5 - - - E5 - . .',
        'A5 - - C6 - A5 G5 F5 | G5 - B5 - D6 - B5 - | C6 . C6 . G5 A5 B5 . | C6 - - - - - . .',
      ].join('|'),
    },
    bridge: {
      chords: 'Dm | Em | F | G | Dm | Em | F | G',
      tune: [
        'F5 - - - D5 - A4 - | G5 - - - E5 - B4 - | A5 - - - F5 - C5 - | B5 - A5 - G5 - . .',
        'F5 . F5 . A5 - F5 . | G5 . G5 . B5 - G5 . | A5 . A5 . C6 - A5 . | D6 - - - B5 - G5 -',
      ].join('|'),
    },
  },
  form: [
    ['intro', 'flute keys bass kit fill'],
    ['verse', 'horns guitar bass kit crash'],
    ['chorus', 'strings horns guitar keys bass kit crash'],
    ['verse', 'horns flute guitar bass kit crash fill'],
    ['bridge', 'flute keys bass kit fill'],
    ['chorus', 'strings horns guitar keys bass kit crash fill'],
  ],
  sting: { chords: 'G C', tune: 'G5 A5 B5 . C6 - - -', parts: 'strings horns keys bass' },
};
