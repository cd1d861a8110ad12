import type { Game } from '../game';
import { FACE_ART, HELP_ART } from './art';
import { PairsRules } from './rules/pairs';
import { PairsView } from './view';

export const pairs: Game = {
  id: 'pairs',
  title: 'Pairs',
  tagline: 'Find the twins',
  poster: [FACE_ART.fox, FACE_ART.panda, FACE_ART.panda],
  art: [...Object.values(FACE_ART), ...Object.values(HELP_ART)],
  modes: ['classic'],
  maxPlayers: 2,
  arrows: 'focus',
  musicKey: -3,
  create(setup, scene) {
    const rules = new PairsRules(setup);
    return { rules, view: new PairsView(rules, scene) };
  },
};
