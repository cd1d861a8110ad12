import type { GameCode } from '../../game-kit/contract';
import { AimingBot } from '../../game-kit/rules/aiming-bot';
import { ART } from './art';
import { HuntView } from './hunt-view';
import { DucksRules } from './rules/ducks';
import { FlockRules } from './rules/flock-rules';
import { KINDS } from './rules/tuning';
import { DUCKS_SCENERY } from './scenery';
import { DucksView } from './view';

export const code: GameCode = {
  art: Object.values(ART),
  scenery: DUCKS_SCENERY,
  create(setup, scene) {
    if (setup.twist) {
      const rules = new FlockRules(setup);
      return { rules, view: new HuntView(rules, scene) };
    }
    const rules = new DucksRules(setup);
    return { rules, view: new DucksView(rules, scene) };
  },
  createBot: (skill, random, field) => new AimingBot(KINDS, skill, random, field),
};
