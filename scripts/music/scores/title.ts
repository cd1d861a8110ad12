import type { Score } from '../../../src/js/core/score';

/** Sunny pop, with a funk bass. */
export const title: Score = {
  scale: 'C D E F G A B',
  beats: 4,
  parts: {
    vibes: { program: 11, level: 0, pan: 0.1 },
    brass: { program: 61, level: -1, pan: -0.1, from: -12 },
    flute: { program: 73, level: -2, pan: 0.15 },
    keys: { program: 4, level: -7, pan: -0.45, from: 57, pattern: 'x - - x - - x -' },
    guitar: { program: 27, level: -11, pan: 0.6, from: 62, pattern: '. . x . . . x x . . x . . x x .' },
    pad: { program: 49, level: -10, pan: 0.35, from: 55, pattern: 'x - - - - - - -' },
    bass: { program: 33, level: -1, from: 33, pattern: '1 - - 1 . . 8 . 1 - . 5 . . 8 5' },
    lowNotes: { program: 33, level: -2, from: 33, pattern: '1 - - - - - 5 -' },
    kit: { program: 0, level: -3, drums: { 36: 'X.....x.X.x.....', 38: '....X.......X...', 42: 'X.x.X.x.X.x.X.xx' } },
    claps: { program: 0, level: -15, drums: { 39: '.X.X', 54: 'xxXxxxXx' } },
    ticks: { program: 0, level: -12, drums: { 37: '..X.', 70: 'XxXxXxXx' } },
    crash: { program: 0, level: -14, only: 'first', drums: { 49: 'X' } },
    fill: { program: 0, level: -7, only: 'last', drums: { 48: '..........Xx....', 45: '.............xXx' } },
  },
  sections: {
    verse: {
      chords: 'C | Am7 | F | G | C | Am7 | Dm7 G | C',
      tune: [
        'E5 - G5 . E5 D5 C5 D5 | E5 - - C5 A4 - . . | A4 C5 F5 - A5 - G5 F5 | G5 - - - D5 - . .',
        'E5 - G5 . C6 - B5 G5 | A5 - - G5 E5 - C5 . | D5 E5 F5 - D5 - B4 D5 | C5 - - - - - . .',
      ].join('|'),
    },
    chorus: {
      chords: 'F | G | Em | Am | F | G | Am | G',
      tune: [
        'A5 - A5 G5 A5 - C6 - | B5 - G5 - D5 - . . | G5 - G5 E5 G5 - B5 - | A5 - E5 - C5 - . .',
        'F5 - A5 - C6 - A5 - | B5 - D6 - B5 - G5 - | A5 - C6 B5 A5 - E5 - | G5 - - - - - . .',
      ].join('|'),
    },
    bridge: {
      chords: 'Am | Em | F | C | Dm | Am | F | G',
      tune: [
        'C5 - - - E5 - - - | B4 - - - G4 - - - | A4 - C5 - F5 - E5 - | E5 - - - - - . .',
        'F5 - - - A5 - - - | E5 - - - C5 - - - | A4 - C5 - F5 - A5 - | G5 - . G5 D5 - B4 -',
      ].join('|'),
    },
  },
  form: [
    ['verse', 'vibes keys bass kit fill'],
    ['chorus', 'brass vibes keys guitar pad bass kit claps crash'],
    ['bridge', 'flute keys pad lowNotes ticks fill'],
    ['verse', 'vibes flute keys guitar bass kit claps crash'],
  ],
  sting: { chords: 'G C', tune: 'G5 A5 B5 D6 C6 - - -', parts: 'brass vibes keys bass' },
};
