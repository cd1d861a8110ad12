export const words = {
  title: 'Dash',
  tagline: 'Jump, duck, dodge',
  move: 'Jump, duck or step the way the arrow points',
  moveByMouse: 'Move or swipe the way the arrow points',
  moveByKeys: 'Press the arrow that you see',
  jungle: 'Jungle',
  glacier: 'Glacier',
  volcano: 'Volcano',
  chase: 'Run for it!',
  escaped: 'Escaped! {points}',
  bump: 'Bump!',
  finish: 'Finish!',
  hurdles: 'Jump the logs and duck the branches',
  flee: 'Follow the arrows to get away',
  passes15: 'Pass 15 obstacles in Dash',
  coins50: 'Collect 50 coins in one ride',
  escapes2: 'Escape two chases unharmed',
  streak30: 'Pass 30 obstacles in a row',
  'stat.passed': 'Passed',
  'stat.coins': 'Coins',
  moveSeated: 'Throw your arms up to jump, bow to duck, and lean to the side',
} as const;

declare module '../../../words/message' {
  interface GameWords {
    dash: typeof words;
  }
}
