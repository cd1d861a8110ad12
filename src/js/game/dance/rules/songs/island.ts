import type { Score } from '../../../../core/score';

/** Calypso, at 96 beats a minute. */
export const island: Score = {
  scale: 'F G A Bb C D E',
  beats: 4,
  seconds: 90,
  parts: {
    pans: { program: 114, level: 0, from: -12 },
    marimba: { program: 12, level: -1, pan: -0.3 },
    flute: { program: 75, level: -3, pan: 0.3 },
    ukulele: { program: 24, level: -7, pan: 0.5, from: 60, pattern: 'x . x x . x x .' },
    bass: { program: 32, level: 0, from: 34, pattern: '1 - - 3 - - 5 -' },
    congas: { program: 0, level: -4, drums: { 36: 'X.X.', 63: '...X..X.', 62: '.x...x.x', 75: 'X..X..X...X.X...' } },
    shaker: { program: 0, level: -14, drums: { 70: 'XxXxXxXx' } },
    crash: { program: 0, level: -13, only: 'first', drums: { 49: 'X' } },
  },
  sections: {
    intro: {
      chords: 'F | Bb | C | C',
      tune: 'F5 - . A5 - . C6 . | D6 - . Bb5 - . F5 . | E5 - . G5 - . C6 . | G5 - - - . . . .',
    },
    verse: {
      chords: 'F | Bb | C | F | F | Bb | C | F',
      tune: [
        'A5 A5 . A5 - G5 F5 . | D5 - F5 - Bb5 - . . | G5 G5 . G5 - F5 E5 . | F5 - C5 - A4 - . .',
        'A5 A5 . A5 - Bb5 C6 . | D6 - Bb5 - F5 - . . | E5 F5 G5 - C5 - E5 - | F5 - - - . . . .',
      ].join('|'),
    },
    chorus: {
      chords: 'Bb | F | C | F | Bb | F | C | F',
      tune: [
        'D6 - - Bb5 - - F5 - | C6 - - A5 - - F5 - | G5 A5 Bb5 - G5 - E5 - | F5 - A5 - C6 - . .',
        'D6 - - Bb5 - - F5 - | C6 - - A5 - - C6 - | C6 Bb5 A5 G5 E5 - G5 - | F5 - - - - - . .',
      ].join('|'),
    },
  },
  form: [
    ['intro', 'marimba ukulele bass congas'],
    ['verse', 'pans ukulele bass congas crash'],
    ['chorus', 'pans flute ukulele bass congas shaker crash'],
    ['verse', 'marimba flute ukulele bass congas shaker'],
    ['chorus', 'pans marimba flute ukulele bass congas shaker crash'],
  ],
  sting: { chords: 'C F', tune: 'C5 E5 G5 . F5 - - -', parts: 'pans marimba ukulele bass' },
};
