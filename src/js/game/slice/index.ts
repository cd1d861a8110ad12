import type { Game } from '../game';
import { SimulatedPlayer } from '../rules/simulated-player';
import { BOMB, FRUIT_ART, HEART, HIBISCUS, MELON, POWER_ART } from './art';
import { MelonView } from './melon-view';
import { MelonRules } from './rules/melon';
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
  art: [
    BOMB,
    HEART,
    HIBISCUS,
    MELON,
    ...[...Object.values(FRUIT_ART), ...Object.values(POWER_ART)].map(({ url }) => url),
  ],
  modes: Object.fromEntries(Object.entries(MODES).map(([id, { name }]) => [id, name])),
  demoMode: 'arcade',
  players: [1, 2],
  hasSecondBlade: true,
  scenery: SLICE_SCENERY,
  arrows: 'steer',
  musicKey: 0,
  shortRounds: [
    { id: 'red', instruction: 'Cut only the red fruit', picture: FRUIT_ART.strawberry.url, seconds: 30, par: [12, 26] },
    { id: 'melon', instruction: 'Hack at the giant melon', picture: MELON, seconds: 24, par: [45, 90] },
  ],
  goals: [
    { id: 'slice-cuts-20', text: 'Cut 20 fruit in a round', event: 'cut', times: 20 },
    { id: 'slice-combo-3', text: 'Three fruit in one stroke', event: 'combo' },
    { id: 'slice-powers-3', text: 'Three power-ups in Arcade', event: 'power', times: 3 },
    { id: 'slice-combo-5', text: 'A combo of five', event: 'combo', atLeast: { count: 5 } },
  ],
  create(setup, scene) {
    if (setup.twist === 'melon') {
      const rules = new MelonRules(setup);
      return { rules, view: new MelonView(rules, scene) };
    }
    const rules = new SliceRules(setup);
    return { rules, view: new SliceView(rules, scene) };
  },
  simulate: (skill, random, field) => new SimulatedPlayer(KINDS, skill, random, field),
};
