import apple from 'emoji/1f34e.webp';
import lemon from 'emoji/1f34b.webp';
import pineapple from 'emoji/1f34d.webp';
import strawberry from 'emoji/1f353.webp';
import melon from 'emoji/1f349.webp';
import music from '../../../assets/music/slice.mp3';
import { PLAYER_COUNTS } from '../../core/players';
import type { Game } from '../../game-kit/contract';
import { SLICE_TRAITS } from './traits';
import { words } from './words/en';

export const slice: Game = {
  id: 'slice',
  words,
  title: 'slice.title',
  tagline: 'slice.tagline',
  poster: [apple, lemon, pineapple],
  preview: 'toss',
  colours: ['#ffb02e', '#ff3d81'],
  modes: { classic: 'common.classic', arcade: 'slice.arcade', zen: 'slice.zen' },
  modeLabel: 'slice.mode',
  demoMode: 'arcade',
  players: PLAYER_COUNTS,
  ...SLICE_TRAITS,
  arrows: 'steer',
  music,
  firstMove: { gesture: 'swipe', picture: apple },
  shortRounds: [
    { id: 'red', instruction: 'slice.red', picture: strawberry, seconds: 30, isShared: true, par: [12, 26] },
    { id: 'melon', instruction: 'slice.melon', picture: melon, seconds: 24, par: [45, 90] },
  ],
  goals: [
    { id: 'slice-cuts-20', text: 'slice.cuts20', event: 'cut', times: 20 },
    { id: 'slice-combo-3', text: 'slice.combo3', event: 'combo' },
    { id: 'slice-powers-3', text: 'slice.powers3', event: 'power', times: 3 },
    { id: 'slice-combo-5', text: 'slice.combo5', event: 'combo', atLeast: { count: 5 } },
  ],
  load: () => import(/* webpackChunkName: "slice" */ './code'),
};
