export const words = {
  title: 'Bubbles',
  tagline: 'Pop and play',
  pop: '[hand] [it]',
  foam: 'Pop all the bubbles that you can',
  balloons: 'Bat a balloon, then pop it',
  pops30: 'Make 30 pops in Bubbles',
  bats15: 'Bat things 15 times in Bubbles',
  pops120: 'Make 120 pops in Bubbles',
  pops250: 'Make 250 pops in Bubbles',
  'stat.batted': 'Batted',
  'stat.popped': 'Popped',
  endless: 'Endless',
} as const;

declare module '../../../words/message' {
  interface GameWords {
    bubbles: typeof words;
  }
}
