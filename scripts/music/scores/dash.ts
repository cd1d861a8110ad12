import type { Score } from '../../../src/js/core/score';

/** A chase, for brass, marimba and jungle drums. */
export const dash: Score = {
  scale: 'D E F G A Bb C',
  beats: 4,
  parts: {
    brass: { program: 61, level: 0, from: -12 },
    marimba: { program: 12, level: -1, pan: -0.3 },
    pipes: { program: 75, level: -2, pan: 0.3 },
    strings: { program: 45, level: -7, pan: 0.5, from: 50, pattern: '1 1 5 1 8 1 5 1' },
    horns: { program: 60, level: -10, pan: -0.45, from: 53, pattern: 'x - . x - . x -' },
    bass: { program: 34, level: -1, from: 31, pattern: '1 1 . 1 1 . 5 8' },
    kit: { program: 0, level: -3, drums: { 36: 'X..XX...', 38: '.X.X', 42: 'XxXxXxXx' } },
    toms: { program: 0, level: -5, drums: { 41: 'X..X..X.', 45: '..x..x.x', 63: '.x.xx.x.' } },
    crash: { program: 0, level: -13, only: 'first', drums: { 49: 'X' } },
    fill: { program: 0, level: -8, only: 'last', drums: { 38: '........X.X.XXXX' } },
  },
  sections: {
    run: {
      chords: 'Dm | Dm | Bb | C | Dm | Dm | Gm | C',
      tune: [
        'D5 . D5 F5 A5 - F5 D5 | A5 G5 F5 E5 D5 - . . | Bb4 . D5 F5 Bb5 - F5 D5 | C5 - E5 - G5 - . .',
        'D5 . D5 F5 A5 - F5 D5 | A5 Bb5 C6 A5 D6 - . . | Bb5 A5 G5 F5 D5 - G5 - | E5 - G5 - C6 - . .',
      ].join('|'),
    },
    soar: {
      chords: 'F | C | Dm | Bb | F | C | Bb | C',
      tune: [
        'A5 - - - C6 - A5 - | G5 - - - E5 - C5 - | F5 - A5 - D6 - A5 - | Bb5 - - - F5 - . .',
        'A5 - - - C6 - F6 - | E6 - C6 - G5 - E5 - | F5 G5 A5 Bb5 D6 - Bb5 - | C6 - - - . . . .',
      ].join('|'),
    },
    creep: {
      chords: 'Dm | Bb | Gm | C',
      tune: 'D5 . . F5 . . A5 . | Bb5 . . F5 . . D5 . | G5 . . Bb5 . . D6 . | C6 . C6 . E6 . . .',
    },
  },
  form: [
    ['run', 'marimba strings bass kit toms crash fill'],
    ['soar', 'brass pipes horns strings bass kit crash'],
    ['creep', 'pipes strings bass toms fill'],
    ['run', 'brass marimba strings bass kit toms crash'],
    ['soar', 'brass pipes marimba horns bass kit toms crash fill'],
  ],
  sting: { chords: 'C Dm', tune: 'C5 E5 G5 C6 D6 - - -', parts: 'brass marimba horns bass' },
};
