import type { Score } from '../../../src/js/core/score';

/** A bluegrass hoedown. */
export const ducks: Score = {
  scale: 'G A B C D E F#',
  beats: 4,
  parts: {
    fiddle: { program: 110, level: 0, pan: 0.15 },
    harmonica: { program: 22, level: -1, pan: -0.15 },
    picking: { program: 105, level: 0, pan: -0.1, from: -12 },
    roll: { program: 105, level: -7, pan: -0.55, from: 50, pattern: '1 5 8 3 5 8 10 5' },
    chop: { program: 25, level: -8, pan: 0.55, from: 55, pattern: '. . x . . . x .' },
    strum: { program: 25, level: -7, pan: 0.55, from: 52, pattern: 'x - - - x - x -' },
    bass: { program: 32, level: -1, from: 31, pattern: '1 - - . 5 - - .' },
    brushes: { program: 40, level: -6, drums: { 36: 'X.X.', 38: 'xxXxxxXx' } },
    spoons: { program: 0, level: -16, drums: { 76: '..X...X.', 77: '.....x.x' } },
    fill: { program: 40, level: -9, only: 'last', drums: { 39: '........XxxXxxXX' } },
  },
  sections: {
    reel: {
      chords: 'G | G | C | G | G | Em | D | G',
      tune: [
        'G4 A4 B4 D5 B4 A4 G4 B4 | D5 - G5 - D5 - B4 - | C5 D5 E5 G5 E5 D5 C5 E5 | D5 - B4 - G4 - . .',
        'G4 A4 B4 D5 G5 - F#5 G5 | E5 - G5 E5 B4 - G4 B4 | A4 B4 A4 F#4 D4 F#4 A4 F#4 | G4 - B4 - G4 - . .',
      ].join('|'),
    },
    turn: {
      chords: 'C | C | G | G | C | G | A7 | D',
      tune: [
        'E5 - G5 - G5 - A5 G5 | E5 - C5 - E5 - G5 - | D5 - G5 - B5 - A5 G5 | D5 - - - B4 - . .',
        'E5 - G5 - C6 - B5 A5 | G5 - D5 - B4 - D5 - | C#5 - E5 - A5 - G5 E5 | F#5 - - - D5 - . .',
      ].join('|'),
    },
    porch: {
      chords: 'Em | Em | C | G | Am | Em | C | D',
      tune: [
        'B4 - - - E5 - - - | G5 - F#5 - E5 - - - | E5 - - - C5 - E5 - | D5 - - - - - . .',
        'C5 - - - E5 - A5 - | G5 - - - E5 - B4 - | C5 - E5 - G5 - E5 - | D5 - F#5 - A5 - . .',
      ].join('|'),
    },
  },
  form: [
    ['reel', 'picking chop bass brushes'],
    ['turn', 'fiddle roll chop bass brushes fill'],
    ['reel', 'fiddle roll chop bass brushes spoons'],
    ['porch', 'harmonica strum bass spoons fill'],
    ['turn', 'fiddle harmonica roll chop bass brushes spoons fill'],
  ],
  sting: { chords: 'D G', tune: 'D5 E5 F#5 A5 G5 - - -', parts: 'fiddle picking strum bass' },
};
