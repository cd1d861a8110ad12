import gymnast from 'emoji/1f938.webp';
import bricks from 'emoji/1f9f1.webp';
import chicken from 'emoji/1f414.webp';
import music from '../../../assets/music/shapes.mp3';
import { PLAYER_COUNTS } from '../../core/players';
import type { Game } from '../../game-kit/contract';
import { words } from './words/en';

export const shapes: Game = {
  id: 'shapes',
  words,
  title: 'shapes.title',
  tagline: 'shapes.tagline',
  poster: [gymnast, bricks, chicken],
  preview: 'sway',
  colours: ['#ff7a2f', '#ffc93d'],
  modes: { classic: 'common.classic' },
  players: PLAYER_COUNTS,
  edition: 2,
  needs: 'camera',
  isByBody: true,
  hasSecondBlade: true,
  arrows: 'steer',
  music,
  firstMove: { gesture: 'pose', picture: gymnast },
  shortRounds: [
    { id: 'rush', instruction: 'shapes.rush', picture: gymnast, seconds: 30, par: [300, 700] },
    { id: 'wobble', instruction: 'shapes.wobble', picture: bricks, seconds: 30, par: [250, 600] },
    { id: 'switch', instruction: 'shapes.switching', picture: chicken, seconds: 30, par: [300, 520] },
  ],
  goals: [
    { id: 'shapes-through-5', text: 'shapes.through5', event: 'verdict', atLeast: { isThrough: 1 }, times: 5 },
    { id: 'shapes-perfect-4', text: 'shapes.perfect4', event: 'verdict', atLeast: { isPerfect: 1 }, times: 4 },
    { id: 'shapes-streak-8', text: 'shapes.streak8', event: 'verdict', atLeast: { streak: 8 } },
    { id: 'shapes-perfect-12', text: 'shapes.perfect12', event: 'verdict', atLeast: { isPerfect: 1 }, times: 12 },
  ],
  load: () => import(/* webpackChunkName: "shapes" */ './code'),
};
