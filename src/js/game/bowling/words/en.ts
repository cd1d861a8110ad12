export const words = {
  title: 'Bowling',
  tagline: 'In turns, up to eight',
  ten: 'Ten frames',
  five: 'Five frames',
  swing: 'Lean to aim, then swing an arm from low to high [it]',
  flick: 'Aim, then flick upwards [it]',
  byKeys: 'Left and right aim, and OK bowls [it]',
  sheet: 'Score sheet',
  strike: 'Strike!',
  double: 'Double!',
  turkey: 'Turkey!',
  spare: 'Spare!',
  split: 'Split!',
  felled: 'Pins down: {felled}',
  strikes: 'Swing from low to high, again and again',
  spares: 'Aim at the pins that are left',
  strike1: 'Bowl a strike',
  spares3: 'Make three spares in a game',
  turkey3: 'Bowl three strikes in a row',
  score200: 'Score 200 in Bowling',
  'stat.strikes': 'Strikes',
  'stat.spares': 'Spares',
} as const;

declare module '../../../words/message' {
  interface GameWords {
    bowling: typeof words;
  }
}
