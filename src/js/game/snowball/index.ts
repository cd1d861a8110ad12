import type { Game } from '../game';
import { ART } from './art';
import { SimulatedRider } from './rules/simulated-rider';
import { SnowballRules } from './rules/snowball';
import { SNOWBALL_SCENERIES } from './scenery';
import { SnowballView } from './view';

export const snowball: Game = {
  id: 'snowball',
  title: 'Snowball',
  tagline: 'Dodge the trees',
  poster: [ART.snowman, ART.pine, ART.snowflake],
  colours: ['#5fd4ff', '#3a56e8'],
  art: Object.values(ART),
  modes: { classic: 'Classic' },
  players: [1, 2],
  scenery: SNOWBALL_SCENERIES[0],
  arrows: 'steer',
  musicKey: 8,
  shortRounds: [
    { id: 'slalom', instruction: 'Steer between each pair of trees', picture: ART.pine, seconds: 30, par: [220, 350] },
  ],
  goals: [
    { id: 'snowball-stage', text: 'Reach a finish banner', event: 'stage' },
    { id: 'snowball-alight', text: 'Set the snowball alight', event: 'near', atLeast: { streak: 3 } },
    { id: 'snowball-near-10', text: 'Ten near misses in a run', event: 'near', times: 10 },
    { id: 'snowball-stage-3', text: 'Finish three stages', event: 'stage', atLeast: { stage: 3 } },
  ],
  create(setup, scene) {
    const rules = new SnowballRules(setup);
    return { rules, view: new SnowballView(rules, scene) };
  },
  simulate: (skill, random, field) => new SimulatedRider(skill, random, field),
};
