import type { GameCode } from '../game';
import { SimulatedPoser } from './rules/simulated-poser';
import { ART } from './art';
import { ShapesRules } from './rules/shapes';
import { SHAPES_SCENERY } from './scenery';
import { ShapesView } from './view';

export const code: GameCode = {
  art: Object.values(ART),
  scenery: SHAPES_SCENERY,
  create(setup, scene) {
    const rules = new ShapesRules(setup);
    return { rules, view: new ShapesView(rules, scene) };
  },
  simulate: (skill, random, field) => new SimulatedPoser(skill, random, field),
};
