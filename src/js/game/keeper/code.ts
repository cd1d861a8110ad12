import type { GameCode } from '../../game-kit/contract';
import { StrikingBot } from '../../game-kit/rules/striking-bot';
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
  createBot: (skill, random, field) => new StrikingBot('block', skill, random, field),
};
