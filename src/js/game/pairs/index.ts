import fox from 'emoji/1f98a.webp';
import panda from 'emoji/1f43c.webp';
import music from '../../../assets/music/pairs.mp3';
import { PLAYER_COUNTS } from '../../core/players';
import type { Game } from '../../game-kit/contract';
import { words } from './words/en';

export const pairs: Game = {
  id: 'pairs',
  words,
  title: 'pairs.title',
  tagline: 'pairs.tagline',
  poster: [fox, panda, panda],
  preview: 'flip',
  colours: ['#6a4dff', '#e05cff'],
  modes: { classic: 'common.classic' },
  players: PLAYER_COUNTS,
  edition: 2,
  needs: 'pointer',
  arrows: 'focus',
  music,
  firstMove: { gesture: 'rest', picture: fox },
  shortRounds: [
    { id: 'glimpse', instruction: 'pairs.glimpse', picture: fox, seconds: 30, isShared: true, par: [350, 800] },
    { id: 'shuffle', instruction: 'pairs.shuffle', picture: panda, seconds: 36, isShared: true, par: [600, 1200] },
  ],
  goals: [
    { id: 'pairs-board', text: 'pairs.oneBoard', event: 'cleared' },
    { id: 'pairs-streak-3', text: 'pairs.streak3', event: 'match', atLeast: { streak: 3 } },
    { id: 'pairs-boards-3', text: 'pairs.boards3', event: 'cleared', times: 3 },
    { id: 'pairs-streak-6', text: 'pairs.streak6', event: 'match', atLeast: { streak: 6 } },
  ],
  load: () => import(/* webpackChunkName: "pairs" */ './code'),
};
