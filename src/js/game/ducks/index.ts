import duck from 'emoji/1f986.webp';
import dog from 'emoji/1f415.webp';
import target from 'emoji/1f3af.webp';
import music from '../../../assets/music/ducks.mp3';
import { PLAYER_COUNTS } from '../../core/players';
import type { Game } from '../game';

export const ducks: Game = {
  id: 'ducks',
  title: 'Ducks',
  tagline: 'Aim and pop',
  poster: [duck, dog, target],
  colours: ['#23a8ff', '#52e08a'],
  modes: { classic: 'Classic' },
  players: PLAYER_COUNTS,
  needs: 'pointer',
  // A hand that follows a duck into the grass leaves the picture. The duck must still rise, or the hand would wait there.
  coastMs: 1700,
  arrows: 'steer',
  music,
  shortRounds: [
    {
      id: 'golden',
      instruction: 'Stay on a duck. Gold ones pay five times',
      picture: duck,
      seconds: 30,
      players: PLAYER_COUNTS,
      par: [1200, 2800],
    },
    {
      id: 'ducklings',
      instruction: 'Stay on the little ducks to pop them',
      picture: duck,
      seconds: 28,
      players: PLAYER_COUNTS,
      par: [700, 1500],
    },
  ],
  goals: [
    { id: 'ducks-hits-5', text: 'Pop five ducks in a game', event: 'shot', atLeast: { hit: 1 }, times: 5 },
    { id: 'ducks-doubles-3', text: 'Both ducks, three times', event: 'dog', atLeast: { hits: 2 }, times: 3 },
    { id: 'ducks-round-3', text: 'Reach round 3 of Ducks', event: 'round', atLeast: { round: 3 } },
    { id: 'ducks-perfect', text: 'All ten ducks of a round', event: 'tally', atLeast: { hits: 10 } },
  ],
  load: () => import(/* webpackChunkName: "ducks" */ './code'),
};
