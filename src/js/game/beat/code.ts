import type { GameCode } from '../game';
import { SimulatedStriker } from '../rules/simulated-striker';
import { ART } from './art';
import { BeatRules } from './rules/beat';
import { BEAT_SCENERY } from './scenery';
import { BeatView } from './view';

export const code: GameCode = {
  art: Object.values(ART),
  scenery: BEAT_SCENERY,
  create(setup, scene) {
    const rules = new BeatRules(setup);
    return { rules, view: new BeatView(rules, scene) };
  },
  simulate: (skill, random, field) => new SimulatedStriker('strike', skill, random, field),
};
