import type { Game } from '../game';
import { ART } from './art';
import { DucksRules } from './rules/ducks';
import { DucksView } from './view';

export const ducks: Game = {
  id: 'ducks',
  title: 'Ducks',
  tagline: 'Aim and pop',
  poster: [ART.duck, ART.dog, ART.target],
  art: Object.values(ART),
  modes: ['classic'],
  maxPlayers: 1,
  arrows: 'steer',
  musicKey: 5,
  create(setup, scene) {
    const rules = new DucksRules(setup);
    return { rules, view: new DucksView(rules, scene) };
  },
};
