export const words = {
  title: 'Slice',
  tagline: 'Swipe the fruit',
  mode: 'Slice mode',
  arcade: 'Arcade',
  zen: 'Zen',
  cut: 'Swipe [hand] through the fruit [it]',
  cutByMouse: 'Swipe through the fruit [it]',
  cutByKeys: 'Steer through the fruit [it]',
  bombs: 'Keep away from bombs [it]',
  combo: '{count} combo {points}',
  freeze: 'Freeze',
  frenzy: 'Frenzy',
  double: 'Double score',
  power: '{power}!',
  missed: 'Missed',
  splat: 'Splat! {points}',
  finale: 'Finale!',
  time: 'Time!',
  red: 'Cut only the red fruit',
  melon: 'Hack at the giant melon',
  cuts20: 'Cut 20 fruit in a round',
  combo3: 'Three fruit in one stroke',
  powers3: 'Three power-ups in Arcade',
  combo5: 'A combo of five',
  'stat.fruit': 'Fruit',
} as const;

declare module '../../../words/message' {
  interface GameWords {
    slice: typeof words;
  }
}
