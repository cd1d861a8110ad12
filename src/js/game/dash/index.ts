import coin from 'emoji/1fa99.webp';
import dinosaur from 'emoji/1f996.webp';
import log from 'emoji/1fab5.webp';
import music from '../../../assets/music/dash.mp3';
import { PLAYER_COUNTS } from '../../core/players';
import type { Game } from '../../game-kit/contract';
import { words } from './words/en';

export const dash: Game = {
  id: 'dash',
  words,
  title: 'dash.title',
  tagline: 'dash.tagline',
  poster: [dinosaur, log, coin],
  preview: 'hop',
  colours: ['#0b8f7a', '#ffd23f'],
  modes: { classic: 'common.classic' },
  players: PLAYER_COUNTS,
  needs: 'pointer',
  isByBody: true,
  usesMoves: true,
  arrows: 'nudge',
  music,
  firstMove: { gesture: 'jump', picture: log },
  shortRounds: [
    { id: 'hurdles', instruction: 'dash.hurdles', picture: log, seconds: 28, par: [80, 190] },
    { id: 'chase', instruction: 'dash.flee', picture: dinosaur, seconds: 28, par: [80, 190] },
  ],
  goals: [
    { id: 'dash-passes-15', text: 'dash.passes15', event: 'pass', times: 15 },
    { id: 'dash-coins-50', text: 'dash.coins50', event: 'coin', times: 50 },
    { id: 'dash-escapes-2', text: 'dash.escapes2', event: 'escape', times: 2 },
    { id: 'dash-streak-30', text: 'dash.streak30', event: 'pass', atLeast: { streak: 30 } },
  ],
  load: () => import(/* webpackChunkName: "dash" */ './code'),
};
