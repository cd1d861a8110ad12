import ball from 'emoji/26bd.webp';
import glove from 'emoji/1f9e4.webp';
import net from 'emoji/1f945.webp';
import music from '../../../assets/music/keeper.mp3';
import { PLAYER_COUNTS } from '../../core/players';
import type { Game } from '../../game-kit/contract';
import { words } from './words/en';

export const keeper: Game = {
  id: 'keeper',
  words,
  title: 'keeper.title',
  tagline: 'keeper.tagline',
  poster: [ball, glove, net],
  preview: 'zoom',
  colours: ['#0c9a58', '#b4e03c'],
  modes: { classic: 'common.classic' },
  players: PLAYER_COUNTS,
  edition: 2,
  needs: 'pointer',
  isByBody: true,
  hasSecondBlade: true,
  arrows: 'steer',
  music,
  firstMove: { gesture: 'touch', picture: ball },
  shortRounds: [
    { id: 'barrage', instruction: 'keeper.barrage', picture: ball, seconds: 28, par: [90, 200] },
    { id: 'penalties', instruction: 'keeper.penalties', picture: glove, seconds: 26, par: [150, 350] },
    { id: 'tricks', instruction: 'keeper.tricks', picture: net, seconds: 28, par: [90, 200] },
  ],
  goals: [
    { id: 'keeper-saves-10', text: 'keeper.saves10', event: 'save', times: 10 },
    { id: 'keeper-streak-8', text: 'keeper.streak8', event: 'save', atLeast: { streak: 8 } },
    { id: 'keeper-penalties-4', text: 'keeper.penalties4', event: 'save', atLeast: { isPenalty: 1 }, times: 4 },
    { id: 'keeper-streak-25', text: 'keeper.streak25', event: 'save', atLeast: { streak: 25 } },
  ],
  load: () => import(/* webpackChunkName: "keeper" */ './code'),
};
