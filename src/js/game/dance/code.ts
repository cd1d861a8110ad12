import type { GameCode } from '../../game-kit/contract';
import { ART, LOOKS } from './art';
import { DanceRules } from './rules/dance';
import { DancingBot } from './rules/dancing-bot';
import { FreezeRules } from './rules/freeze';
import { sceneryOf } from './scenery';
import { DanceView } from './view';

export const code: GameCode = {
  art: [...Object.values(ART), ...Object.values(LOOKS).flatMap(({ head, prop }) => [head, prop])],
  scenery: sceneryOf(LOOKS.disco),
  create(setup, scene) {
    const isFreeze = setup.twist ? setup.twist === 'statues' : setup.mode === 'freeze';
    const rules = isFreeze ? new FreezeRules(setup) : new DanceRules(setup);
    return { rules, view: new DanceView(rules, scene) };
  },
  createBot: (skill, random, field) => new DancingBot(skill, random, field),
};
