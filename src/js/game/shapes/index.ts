import gymnast from 'emoji/1f938.webp';
import bricks from 'emoji/1f9f1.webp';
import chicken from 'emoji/1f414.webp';
import music from '../../../assets/music/shapes.mp3';
import { PLAYER_COUNTS } from '../../core/players';
import type { Game } from '../game';

export const shapes: Game = {
  id: 'shapes',
  title: 'Shapes',
  tagline: 'Fit the hole',
  poster: [gymnast, bricks, chicken],
  colours: ['#ff7a2f', '#ffc93d'],
  modes: { classic: 'Classic' },
  players: PLAYER_COUNTS,
  needs: 'camera',
  isByBody: true,
  hasSecondBlade: true,
  arrows: 'steer',
  music,
  shortRounds: [
    {
      id: 'rush',
      instruction: 'Make the shape of the hole',
      picture: gymnast,
      seconds: 30,
      players: PLAYER_COUNTS,
      par: [300, 700],
    },
    {
      id: 'wobble',
      instruction: 'Lean and duck to fit the hole',
      picture: bricks,
      seconds: 30,
      players: PLAYER_COUNTS,
      par: [250, 600],
    },
  ],
  goals: [
    { id: 'shapes-through-5', text: 'Get through five walls', event: 'verdict', atLeast: { isThrough: 1 }, times: 5 },
    {
      id: 'shapes-perfect-4',
      text: 'Four perfect fits in a game',
      event: 'verdict',
      atLeast: { isPerfect: 1 },
      times: 4,
    },
    { id: 'shapes-streak-8', text: 'Eight walls in a row', event: 'verdict', atLeast: { streak: 8 } },
    {
      id: 'shapes-perfect-12',
      text: 'Twelve perfect fits in a game',
      event: 'verdict',
      atLeast: { isPerfect: 1 },
      times: 12,
    },
  ],
  load: () => import(/* webpackChunkName: "shapes" */ './code'),
};
