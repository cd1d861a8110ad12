import type { GameCode } from '../game';
import { ART } from './art';
import { SimulatedRider } from './rules/simulated-rider';
import { SnowballRules } from './rules/snowball';
import { SNOWBALL_SCENERIES } from './scenery';
import { SnowballView } from './view';

export const code: GameCode = {
  art: Object.values(ART),
  scenery: SNOWBALL_SCENERIES[0],
  create(setup, scene) {
    const rules = new SnowballRules(setup);
    return { rules, view: new SnowballView(rules, scene) };
  },
  simulate: (skill, random, field) => new SimulatedRider(skill, random, field),
};
