import './pairs.css';
import type { Game } from '../game';
import { SimulatedPlayer } from '../rules/simulated-player';
import { FACE_ART, HELP_ART } from './art';
import { PairsRules } from './rules/pairs';
import { KINDS } from './rules/tuning';
import { PAIRS_SCENERY } from './scenery';
import { PairsView } from './view';

export const pairs: Game = {
  id: 'pairs',
  title: 'Pairs',
  tagline: 'Find the twins',
  poster: [FACE_ART.fox, FACE_ART.panda, FACE_ART.panda],
  colours: ['#6a4dff', '#e05cff'],
  art: [...Object.values(FACE_ART), ...Object.values(HELP_ART)],
  modes: { classic: 'Classic' },
  players: [1, 2],
  scenery: PAIRS_SCENERY,
  arrows: 'focus',
  musicKey: -3,
  shortRounds: [
    {
      id: 'glimpse',
      instruction: 'One quick look, then find the twins',
      picture: FACE_ART.fox,
      seconds: 30,
      par: [350, 800],
    },
  ],
  goals: [
    { id: 'pairs-board', text: 'Clear a board of Pairs', event: 'cleared' },
    { id: 'pairs-streak-3', text: 'Three matches in a row', event: 'match', atLeast: { streak: 3 } },
    { id: 'pairs-boards-3', text: 'Clear three boards in a game', event: 'cleared', times: 3 },
    { id: 'pairs-streak-6', text: 'Six matches in a row', event: 'match', atLeast: { streak: 6 } },
  ],
  create(setup, scene) {
    const rules = new PairsRules(setup);
    return { rules, view: new PairsView(rules, scene) };
  },
  simulate: (skill, random, field) => new SimulatedPlayer(KINDS, skill, random, field),
};
