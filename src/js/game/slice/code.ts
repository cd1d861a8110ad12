import type { GameCode } from '../../game-kit/contract';
import { AimingBot } from '../../game-kit/rules/aiming-bot';
import { BOMB, FRUIT_ART, HEART, HIBISCUS, MELON, POWER_ART } from './art';
import { MelonView } from './melon-view';
import { MelonRules } from './rules/melon';
import { SliceRules } from './rules/slice';
import { KINDS } from './rules/tuning';
import { SLICE_SCENERY } from './scenery';
import { SliceView } from './view';

export const code: GameCode = {
  art: [
    BOMB,
    HEART,
    HIBISCUS,
    MELON,
    ...[...Object.values(FRUIT_ART), ...Object.values(POWER_ART)].map(({ url }) => url),
  ],
  scenery: SLICE_SCENERY,
  create(setup, scene) {
    if (setup.twist === 'melon') {
      const rules = new MelonRules(setup);
      return { rules, view: new MelonView(rules, scene) };
    }
    const rules = new SliceRules(setup);
    return { rules, view: new SliceView(rules, scene) };
  },
  createBot: (skill, random, field) => new AimingBot(KINDS, skill, random, field),
};
