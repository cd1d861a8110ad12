import duck from 'emoji/1f986.webp';
import dog from 'emoji/1f415.webp';
import target from 'emoji/1f3af.webp';
import music from '../../../assets/music/ducks.mp3';
import { PLAYER_COUNTS } from '../../core/players';
import type { Game } from '../../game-kit/contract';
import { words } from './words/en';

export const ducks: Game = {
  id: 'ducks',
  words,
  title: 'ducks.title',
  tagline: 'ducks.tagline',
  poster: [duck, dog, target],
  preview: 'fly',
  colours: ['#23a8ff', '#52e08a'],
  modes: { classic: 'common.classic' },
  players: PLAYER_COUNTS,
  edition: 2,
  needs: 'pointer',
  // A hand that follows a duck into the grass leaves the picture. The duck must still rise, or the hand would wait there.
  coastMs: 1700,
  arrows: 'steer',
  music,
  firstMove: { gesture: 'rest', picture: duck },
  shortRounds: [
    { id: 'golden', instruction: 'ducks.golden', picture: duck, seconds: 30, isShared: true, par: [1200, 2800] },
    { id: 'ducklings', instruction: 'ducks.ducklings', picture: duck, seconds: 28, isShared: true, par: [700, 1500] },
    { id: 'acrobats', instruction: 'ducks.acrobats', picture: target, seconds: 30, isShared: true, par: [600, 1300] },
  ],
  goals: [
    { id: 'ducks-hits-5', text: 'ducks.hits5', event: 'shot', atLeast: { hit: 1 }, times: 5 },
    { id: 'ducks-doubles-3', text: 'ducks.doubles3', event: 'dog', atLeast: { hits: 2 }, times: 3 },
    { id: 'ducks-round-3', text: 'ducks.round3', event: 'round', atLeast: { round: 3 } },
    { id: 'ducks-perfect', text: 'ducks.allTen', event: 'tally', atLeast: { hits: 10 } },
  ],
  load: () => import(/* webpackChunkName: "ducks" */ './code'),
};
