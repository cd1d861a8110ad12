import './pairs.css';
import type { GameCode } from '../game';
import { SimulatedPlayer } from '../rules/simulated-player';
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
  simulate: (skill, random, field) => new SimulatedPlayer(KINDS, skill, random, field),
};
