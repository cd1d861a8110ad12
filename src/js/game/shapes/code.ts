import type { GameCode } from '../../game-kit/contract';
import { PosingBot } from './rules/posing-bot';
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
  createBot: (skill, random, field) => new PosingBot(skill, random, field),
};
