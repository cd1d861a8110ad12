import type { GameCode } from '../../game-kit/contract';
import { ART, WORLD_ART } from './art';
import { DashRules } from './rules/dash';
import { DodgingBot } from './rules/dodging-bot';
import { sceneryOf } from './scenery';
import { DashView } from './view';

export const code: GameCode = {
  art: [...Object.values(ART), ...WORLD_ART.flatMap(({ props, block, chaser }) => [...props, block, chaser])],
  scenery: sceneryOf(0, 1),
  create(setup, scene) {
    const rules = new DashRules(setup);
    return { rules, view: new DashView(rules, scene) };
  },
  createBot: (skill, random, field) => new DodgingBot(skill, random, field),
};
