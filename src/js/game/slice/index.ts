import type { Game } from '../game';
import { BOMB, FRUIT_ART, HEART, POWER_ART } from './art';
import { SliceRules } from './rules/slice';
import { SliceView } from './view';

export const slice: Game = {
  id: 'slice',
  title: 'Slice',
  tagline: 'Swipe the fruit',
  poster: [FRUIT_ART.apple.url, FRUIT_ART.lemon.url, FRUIT_ART.pineapple.url],
  art: [BOMB, HEART, ...[...Object.values(FRUIT_ART), ...Object.values(POWER_ART)].map(({ url }) => url)],
  modes: ['classic', 'arcade', 'zen'],
  maxPlayers: 2,
  arrows: 'steer',
  musicKey: 0,
  create(setup, scene) {
    const rules = new SliceRules(setup);
    return { rules, view: new SliceView(rules, scene) };
  },
};
