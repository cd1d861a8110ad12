export const words = {
  title: 'Dance',
  tagline: 'Mirror the coach',
  disco: 'Disco',
  island: 'Island',
  robot: 'Robot',
  hoedown: 'Hoedown',
  freeze: 'Freeze dance',
  discoHard: 'Disco, hard',
  islandHard: 'Island, hard',
  robotHard: 'Robot, hard',
  hoedownHard: 'Hoedown, hard',
  copy: 'Dance like me!',
  anyhow: 'Dance!',
  stop: 'Freeze!',
  nice: 'Nice',
  great: 'Great!',
  statue: 'Statue! {points}',
  wobbly: 'Nearly!',
  mirror: 'Dance as the coach does',
  statues: 'Dance, and keep still when the music stops',
  good40: 'Dance 40 steps well',
  freezes5: 'Be a statue five times in Freeze dance',
  streak24: 'Dance 24 steps well in a row',
  perfect80: 'Dance 80 perfect steps',
  'stat.good': 'Good',
  'stat.statues': 'Statues',
  'stat.stops': 'Stops',
} as const;

declare module '../../../words/message' {
  interface GameWords {
    dance: typeof words;
  }
}
