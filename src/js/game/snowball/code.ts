import type { GameCode } from '../../game-kit/contract';
import { ART } from './art';
import { SteeringBot } from './rules/steering-bot';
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
  createBot: (skill, random, field) => new SteeringBot(skill, random, field),
};
