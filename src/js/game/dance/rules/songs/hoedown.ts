import type { Score } from '../../../../core/score';

/** A barn dance, at 128 beats a minute. */
export const hoedown: Score = {
  scale: 'D E F# G A B C#',
  beats: 4,
  seconds: 90,
  parts: {
    fiddle: { program: 110, level: 0, pan: -0.15 },
    harmonica: { program: 22, level: -2, pan: 0.3 },
    whistle: { program: 78, level: -3 },
    banjo: { program: 105, level: -6, pan: 0.5, from: 55, pattern: '1 3 5 8 3 5 8 5' },
    guitar: { program: 25, level: -9, pan: -0.5, from: 52, pattern: '. x . x . x . x' },
    bass: { program: 32, level: 0, from: 33, pattern: '1 . 5 . 1 . 5 .' },
    kit: { program: 40, level: -4, drums: { 36: 'XXXX', 38: '.X.X.X.X' } },
    claps: { program: 0, level: -9, drums: { 39: '.X.X', 76: 'x.x.x.xx' } },
    crash: { program: 0, level: -13, only: 'first', drums: { 49: 'X' } },
  },
  sections: {
    intro: {
      chords: 'D | D | A | A',
      tune: 'D5 - D5 D5 D5 - D5 D5 | F#5 - F#5 F#5 A5 - A5 A5 | E5 - E5 E5 A5 - E5 C#5 | A4 - B4 - C#5 - . .',
    },
    verse: {
      chords: 'D | G | D | A | D | G | A | D',
      tune: [
        'D5 E5 F#5 A5 F#5 E5 D5 . | G5 - B5 G5 D5 - . . | F#5 G5 A5 F#5 D5 E5 F#5 . | E5 - C#5 - A4 - . .',
        'D5 E5 F#5 A5 F#5 E5 D5 . | G5 A5 B5 D6 B5 - G5 . | A5 G5 F#5 E5 C#5 - E5 - | D5 - D5 - D5 - . .',
      ].join('|'),
    },
    chorus: {
      chords: 'G | D | A | D | G | D | A | D',
      tune: [
        'B5 - - - D6 - B5 - | A5 - - - F#5 - D5 - | E5 E5 A5 - E5 E5 C#5 - | D5 - F#5 - A5 - . .',
        'B5 - - - D6 - B5 - | A5 - D6 - A5 - F#5 - | E5 F#5 G5 E5 A5 - C#6 - | D6 - - - - - . .',
      ].join('|'),
    },
    bridge: {
      chords: 'Bm | G | D | A | Bm | G | Em | A',
      tune: [
        'B4 - D5 - F#5 - . . | G5 - F#5 - D5 - . . | A4 - D5 - F#5 - A5 - | E5 - - - . . . .',
        'B5 - F#5 - D5 - F#5 - | G5 - B5 - D6 - . . | E5 G5 B5 G5 E5 G5 B5 . | A5 . A5 . A5 - . .',
      ].join('|'),
    },
    tag: {
      chords: 'G | D | A | D',
      tune: 'B5 A5 G5 A5 B5 - D6 - | A5 G5 F#5 G5 A5 - D6 - | C#6 B5 A5 G5 E5 - A5 - | D6 - - - - - . .',
    },
  },
  form: [
    ['intro', 'fiddle guitar bass kit'],
    ['verse', 'fiddle banjo bass kit crash'],
    ['chorus', 'fiddle harmonica banjo guitar bass kit claps crash'],
    ['verse', 'harmonica banjo guitar bass kit crash'],
    ['bridge', 'whistle guitar bass claps'],
    ['chorus', 'fiddle harmonica banjo guitar bass kit claps crash'],
    ['tag', 'fiddle whistle banjo guitar bass kit claps crash'],
  ],
  sting: { chords: 'A D', tune: 'A5 B5 C#6 . D6 - - -', parts: 'fiddle harmonica guitar bass' },
};
