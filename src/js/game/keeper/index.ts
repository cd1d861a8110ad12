import ball from 'emoji/26bd.webp';
import glove from 'emoji/1f9e4.webp';
import net from 'emoji/1f945.webp';
import music from '../../../assets/music/keeper.mp3';
import { PLAYER_COUNTS } from '../../core/players';
import type { Game } from '../game';

export const keeper: Game = {
  id: 'keeper',
  title: 'Keeper',
  tagline: 'Stop the shots',
  poster: [ball, glove, net],
  colours: ['#0c9a58', '#b4e03c'],
  modes: { classic: 'Classic' },
  players: PLAYER_COUNTS,
  needs: 'pointer',
  isByBody: true,
  hasSecondBlade: true,
  arrows: 'steer',
  music,
  shortRounds: [
    {
      id: 'barrage',
      instruction: 'Put a hand in the ring to stop the ball',
      picture: ball,
      seconds: 28,
      players: PLAYER_COUNTS,
      par: [150, 330],
    },
    {
      id: 'penalties',
      instruction: 'Penalties! Be quick to the ring',
      picture: glove,
      seconds: 26,
      players: PLAYER_COUNTS,
      par: [150, 350],
    },
  ],
  goals: [
    { id: 'keeper-saves-10', text: 'Make ten saves in a game', event: 'save', times: 10 },
    { id: 'keeper-streak-8', text: 'Save eight shots in a row', event: 'save', atLeast: { streak: 8 } },
    { id: 'keeper-penalties-4', text: 'Save four penalties', event: 'save', atLeast: { isPenalty: 1 }, times: 4 },
    { id: 'keeper-streak-25', text: 'Save 25 shots in a row', event: 'save', atLeast: { streak: 25 } },
  ],
  load: () => import(/* webpackChunkName: "keeper" */ './code'),
};
