import type { Game } from '../game';
import { SimulatedPlayer } from '../rules/simulated-player';
import { ART } from './art';
import { DucksRules } from './rules/ducks';
import { KINDS } from './rules/tuning';
import { DUCKS_SCENERY } from './scenery';
import { DucksView } from './view';

export const ducks: Game = {
  id: 'ducks',
  title: 'Ducks',
  tagline: 'Aim and pop',
  poster: [ART.duck, ART.dog, ART.target],
  colours: ['#23a8ff', '#52e08a'],
  art: Object.values(ART),
  modes: { classic: 'Classic' },
  players: [1],
  scenery: DUCKS_SCENERY,
  arrows: 'steer',
  musicKey: 5,
  create(setup, scene) {
    const rules = new DucksRules(setup);
    return { rules, view: new DucksView(rules, scene) };
  },
  simulate: (skill, random, field) => new SimulatedPlayer(KINDS, skill, random, field),
};
