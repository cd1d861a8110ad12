import './pairs.css';
import type { GameCode } from '../../game-kit/contract';
import { AimingBot } from '../../game-kit/rules/aiming-bot';
import { FACE_ART, HELP_ART } from './art';
import { PairsRules } from './rules/pairs';
import { KINDS } from './rules/tuning';
import { PAIRS_SCENERY } from './scenery';
import { PairsView } from './view';

export const code: GameCode = {
  art: [...Object.values(FACE_ART), ...Object.values(HELP_ART)],
  scenery: PAIRS_SCENERY,
  create(setup, scene) {
    const rules = new PairsRules(setup);
    return { rules, view: new PairsView(rules, scene) };
  },
  createBot: (skill, random, field) => new AimingBot(KINDS, skill, random, field),
};
