import type { Game } from '../game';
import { SimulatedPlayer } from '../rules/simulated-player';
import { ART } from './art';
import { HuntView } from './hunt-view';
import { DucksRules } from './rules/ducks';
import { FlockRules } from './rules/flock-rules';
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
  shortRounds: [
    {
      id: 'golden',
      instruction: 'Stay on a duck. Gold ones pay five times',
      picture: ART.duck,
      seconds: 30,
      par: [1200, 2800],
    },
    {
      id: 'ducklings',
      instruction: 'Stay on the little ducks to pop them',
      picture: ART.duck,
      seconds: 28,
      par: [700, 1500],
    },
  ],
  goals: [
    { id: 'ducks-hits-5', text: 'Pop five ducks in a game', event: 'shot', atLeast: { hit: 1 }, times: 5 },
    { id: 'ducks-doubles-3', text: 'Both ducks, three times', event: 'dog', atLeast: { hits: 2 }, times: 3 },
    { id: 'ducks-round-3', text: 'Reach round 3 of Ducks', event: 'round', atLeast: { round: 3 } },
    { id: 'ducks-perfect', text: 'All ten ducks of a round', event: 'tally', atLeast: { hits: 10 } },
  ],
  create(setup, scene) {
    if (setup.twist) {
      const rules = new FlockRules(setup);
      return { rules, view: new HuntView(rules, scene) };
    }
    const rules = new DucksRules(setup);
    return { rules, view: new DucksView(rules, scene) };
  },
  simulate: (skill, random, field) => new SimulatedPlayer(KINDS, skill, random, field),
};
