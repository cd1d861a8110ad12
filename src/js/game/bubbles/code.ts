import type { GameCode } from '../../game-kit/contract';
import { AimingBot } from '../../game-kit/rules/aiming-bot';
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
  createBot: (skill, random, field) => new AimingBot({ bubble: 'swipe' }, skill, random, field),
};
