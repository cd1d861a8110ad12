import foam from 'emoji/1fae7.webp';
import balloon from 'emoji/1f388.webp';
import leaf from 'emoji/1f341.webp';
import music from '../../../assets/music/bubbles.mp3';
import { PLAYER_COUNTS } from '../../core/players';
import type { Game } from '../game';

export const bubbles: Game = {
  id: 'bubbles',
  title: 'Bubbles',
  tagline: 'Pop and play',
  poster: [foam, balloon, leaf],
  colours: ['#12b4c8', '#8f8cff'],
  modes: { classic: 'Classic' },
  players: PLAYER_COUNTS,
  needs: 'pointer',
  isByBody: true,
  isOpenToAll: true,
  hasSecondBlade: true,
  arrows: 'steer',
  music,
  shortRounds: [
    {
      id: 'foam',
      instruction: 'Pop all the bubbles that you can',
      picture: foam,
      seconds: 24,
      players: PLAYER_COUNTS,
      par: [20, 45],
    },
    {
      id: 'balloons',
      instruction: 'Bat a balloon, then pop it',
      picture: balloon,
      seconds: 26,
      players: PLAYER_COUNTS,
      par: [10, 25],
    },
  ],
  goals: [
    { id: 'bubbles-pops-30', text: 'Make 30 pops in Bubbles', event: 'pop', times: 30 },
    { id: 'bubbles-bats-15', text: 'Bat things 15 times in Bubbles', event: 'bat', times: 15 },
    { id: 'bubbles-pops-120', text: 'Make 120 pops in Bubbles', event: 'pop', times: 120 },
    { id: 'bubbles-pops-250', text: 'Make 250 pops in Bubbles', event: 'pop', times: 250 },
  ],
  load: () => import(/* webpackChunkName: "bubbles" */ './code'),
};
