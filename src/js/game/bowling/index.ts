import monkey from 'emoji/1f435.webp';
import pins from 'emoji/1f3b3.webp';
import star from 'emoji/2b50.webp';
import music from '../../../assets/music/bowling.mp3';
import { everyone, MOST_IN_TURNS } from '../../core/players';
import type { Game } from '../../game-kit/contract';
import { words } from './words/en';

export const bowling: Game = {
  id: 'bowling',
  words,
  title: 'bowling.title',
  tagline: 'bowling.tagline',
  poster: [pins, monkey, star],
  preview: 'zoom',
  colours: ['#2a3fd8', '#36d8ff'],
  modes: { ten: 'bowling.ten', five: 'bowling.five' },
  modeLabel: 'bowling.title',
  players: everyone(MOST_IN_TURNS).map((player) => player + 1),
  needs: 'pointer',
  isByBody: true,
  isOpenToAll: true,
  usesMoves: true,
  takesTurns: true,
  arrows: 'nudge',
  music,
  firstMove: { gesture: 'swing', picture: pins },
  shortRounds: [
    { id: 'strikes', instruction: 'bowling.strikes', picture: pins, seconds: 30, par: [20, 45] },
    { id: 'spares', instruction: 'bowling.spares', picture: star, seconds: 30, par: [8, 22] },
  ],
  goals: [
    { id: 'bowling-strike', text: 'bowling.strike1', event: 'result', atLeast: { isStrike: 1 } },
    { id: 'bowling-spares-3', text: 'bowling.spares3', event: 'result', atLeast: { isSpare: 1 }, times: 3 },
    { id: 'bowling-turkey', text: 'bowling.turkey3', event: 'result', atLeast: { streak: 3 } },
    { id: 'bowling-score-200', text: 'bowling.score200', event: 'result', atLeast: { score: 200 } },
  ],
  load: () => import(/* webpackChunkName: "bowling" */ './code'),
};
