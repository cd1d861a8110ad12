export const words = {
  title: 'Keeper',
  tagline: 'Stop the shots',
  save: 'Put a hand [hand] in the ring [it]',
  saveByMouse: 'Move the glove into the ring [it]',
  saveByKeys: 'Steer the glove into the ring [it]',
  level: 'Level {level}',
  head: 'Header! {points}',
  chest: 'Chest! {points}',
  warmUp: 'Warm-up',
  curlers: 'Curlers',
  lobs: 'Lobs',
  volleys: 'Volleys',
  shootOut: 'Shoot-out',
  barrage: 'Put a hand in the ring to stop the ball',
  penalties: 'Penalties! Be quick to the ring',
  saves10: 'Make ten saves in a game',
  streak8: 'Save eight shots in a row',
  penalties4: 'Save four penalties',
  streak25: 'Save 25 shots in a row',
  'stat.letIn': 'Let in',
  'stat.saves': 'Saves',
  bouncers: 'Bouncers',
  rockets: 'Rockets',
  wobblers: 'Wobblers',
  extraTime: 'Extra time',
  tricks: 'Trick shots! Watch the run-up',
} as const;

declare module '../../../words/message' {
  interface GameWords {
    keeper: typeof words;
  }
}
