export const words = {
  title: 'Ducks',
  tagline: 'Aim and pop',
  shoot: 'Stay on a duck [it]',
  shootOrPinch: 'Stay on a duck [it] or pinch [pinch]',
  shootOrPress: 'Stay on a duck [it] or make your press',
  shootByMouse: 'Click or tap a duck [it]',
  shootByKeys: 'Steer to a duck [it] and press OK',
  tally: '{count} of {all} ducks hit, {toPass} to pass',
  shots: '{count} of {all} shots left',
  round: 'Round {round}',
  hits: '{count} hit',
  toPass: '{count} to pass',
  aim: 'Hit {toPass} of {all}',
  flyAway: 'Flying away!',
  giggle: 'Hee hee!',
  next: 'Round cleared!',
  won: 'All rounds cleared!',
  golden: 'Stay on a duck. Gold ones pay five times',
  ducklings: 'Stay on the little ducks to pop them',
  hits5: 'Pop five ducks in a game',
  doubles3: 'Both ducks, three times',
  round3: 'Reach round 3 of Ducks',
  allTen: 'All ten ducks of a round',
  'stat.ducks': 'Ducks',
  'stat.round': 'Round',
  'stat.shots': 'Shots',
  acrobats: 'These ducks dodge, dive and wear helmets',
} as const;

declare module '../../../words/message' {
  interface GameWords {
    ducks: typeof words;
  }
}
