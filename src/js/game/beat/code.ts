import type { GameCode } from '../../game-kit/contract';
import { StrikingBot } from '../../game-kit/rules/striking-bot';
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
  createBot: (skill, random, field) => new StrikingBot('strike', skill, random, field),
};
