import type { GameCode } from '../game';
import { SimulatedPlayer } from '../rules/simulated-player';
import { ART } from './art';
import { BubblesRules } from './rules/bubbles';
import { BUBBLES_SCENERY } from './scenery';
import { BubblesView } from './view';

export const code: GameCode = {
  art: Object.values(ART),
  scenery: BUBBLES_SCENERY,
  create(setup, scene) {
    const rules = new BubblesRules(setup);
    return { rules, view: new BubblesView(rules, scene) };
  },
  simulate: (skill, random, field) => new SimulatedPlayer({ bubble: 'swipe' }, skill, random, field),
};
