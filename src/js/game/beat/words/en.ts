export const words = {
  title: 'Beat',
  tagline: 'Strike in time',
  song: 'Beat song',
  sunny: 'Sunny',
  glitter: 'Glitter',
  comet: 'Comet',
  sunnyHard: 'Sunny, hard',
  glitterHard: 'Glitter, hard',
  cometHard: 'Comet, hard',
  strike: 'Strike [hand] each note as its ring closes',
  strikeByMouse: 'Move onto each note as its ring closes',
  strikeByKeys: 'Steer to each note and press OK as its ring closes',
  hold: 'Strike, and stay there [hand]',
  holdWithoutHand: 'Strike, and stay there',
  streak: '{count} in a row',
  perfect: 'Perfect',
  early: 'Early',
  late: 'Late',
  verse: 'Strike each note as its ring closes',
  chorus: 'Dance the chorus! Strike as each ring closes',
  hits30: 'Strike 30 notes in a song',
  combo20: 'Twenty notes in a row',
  perfect50: 'Fifty perfect notes in a song',
  combo60: 'Sixty notes in a row',
  'stat.good': 'Good',
  'stat.missed': 'Missed',
} as const;

declare module '../../../words/message' {
  interface GameWords {
    beat: typeof words;
  }
}
