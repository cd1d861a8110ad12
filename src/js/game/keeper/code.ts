import type { GameCode } from '../game';
import { SimulatedStriker } from '../rules/simulated-striker';
import { ART } from './art';
import { KeeperRules } from './rules/keeper';
import { KEEPER_SCENERY } from './scenery';
import { KeeperView } from './view';

export const code: GameCode = {
  art: Object.values(ART),
  scenery: KEEPER_SCENERY,
  create(setup, scene) {
    const rules = new KeeperRules(setup);
    return { rules, view: new KeeperView(rules, scene) };
  },
  simulate: (skill, random, field) => new SimulatedStriker('block', skill, random, field),
};
