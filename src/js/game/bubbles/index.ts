import foam from 'emoji/1fae7.webp';
import balloon from 'emoji/1f388.webp';
import leaf from 'emoji/1f341.webp';
import music from '../../../assets/music/bubbles.mp3';
import { PLAYER_COUNTS } from '../../core/players';
import type { Game } from '../../game-kit/contract';
import { words } from './words/en';

export const bubbles: Game = {
  id: 'bubbles',
  words,
  title: 'bubbles.title',
  tagline: 'bubbles.tagline',
  poster: [foam, balloon, leaf],
  preview: 'float',
  colours: ['#12b4c8', '#8f8cff'],
  modes: { classic: 'common.classic', endless: 'bubbles.endless' },
  players: PLAYER_COUNTS,
  needs: 'pointer',
  isByBody: true,
  isOpenToAll: true,
  hasSecondBlade: true,
  arrows: 'steer',
  music,
  firstMove: { gesture: 'touch', picture: balloon },
  shortRounds: [
    { id: 'foam', instruction: 'bubbles.foam', picture: foam, seconds: 24, isShared: true, par: [20, 45] },
    { id: 'balloons', instruction: 'bubbles.balloons', picture: balloon, seconds: 26, isShared: true, par: [10, 25] },
  ],
  goals: [
    { id: 'bubbles-pops-30', text: 'bubbles.pops30', event: 'pop', times: 30 },
    { id: 'bubbles-bats-15', text: 'bubbles.bats15', event: 'bat', times: 15 },
    { id: 'bubbles-pops-120', text: 'bubbles.pops120', event: 'pop', times: 120 },
    { id: 'bubbles-pops-250', text: 'bubbles.pops250', event: 'pop', times: 250 },
  ],
  load: () => import(/* webpackChunkName: "bubbles" */ './code'),
};
