export const words = {
  title: 'Snowball',
  tagline: 'Dodge the trees',
  steer: 'Move [hand] left and right to steer round the trees [it]',
  steerByMouse: 'Move left and right to steer round the trees [it]',
  steerByKeys: 'Steer round the trees [it] with left and right',
  brush: 'Brush close past a tree [it] for more points',
  stage: 'Stage {stage}',
  nice: 'Nice! {points}',
  ouch: 'Ouch!',
  crash: 'A crash',
  crashLives: 'A crash. Lives left: {lives}',
  finished: 'Finished!',
  morning: 'Morning',
  sunset: 'Sunset',
  moonlight: 'Moonlight',
  aurora: 'Northern lights',
  slalom: 'Steer between each pair of trees',
  oneStage: 'Reach a finish banner',
  alight: 'Set the snowball alight',
  near10: 'Ten near misses in a run',
  stages3: 'Finish three stages',
  'stat.bestRun': 'Best run',
  'stat.nearMisses': 'Near misses',
  'stat.stage': 'Stage',
  forest: 'Brush past the trees, and do not hit them',
  lean: 'Lean left and right to steer round the trees [it]',
} as const;

declare module '../../../words/message' {
  interface GameWords {
    snowball: typeof words;
  }
}
