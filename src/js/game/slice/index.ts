import type { Game } from '../game';
import { SimulatedPlayer } from '../rules/simulated-player';
import { BOMB, FRUIT_ART, HEART, HIBISCUS, POWER_ART } from './art';
import { SliceRules } from './rules/slice';
import { KINDS, MODES } from './rules/tuning';
import { SLICE_SCENERY } from './scenery';
import { SliceView } from './view';

export const slice: Game = {
  id: 'slice',
  title: 'Slice',
  tagline: 'Swipe the fruit',
  poster: [FRUIT_ART.apple.url, FRUIT_ART.lemon.url, FRUIT_ART.pineapple.url],
  colours: ['#ffb02e', '#ff3d81'],
  art: [BOMB, HEART, HIBISCUS, ...[...Object.values(FRUIT_ART), ...Object.values(POWER_ART)].map(({ url }) => url)],
  modes: Object.fromEntries(Object.entries(MODES).map(([id, { name }]) => [id, name])),
  demoMode: 'arcade',
  players: [1, 2],
  hasSecondBlade: true,
  scenery: SLICE_SCENERY,
  arrows: 'steer',
  musicKey: 0,
  create(setup, scene) {
    const rules = new SliceRules(setup);
    return { rules, view: new SliceView(rules, scene) };
  },
  simulate: (skill, random, field) => new SimulatedPlayer(KINDS, skill, random, field),
};
