import notes from 'emoji/1f3b6.webp';
import mirrorBall from 'emoji/1faa9.webp';
import drum from 'emoji/1f941.webp';
import comet from '../../../assets/music/comet.mp3';
import glitter from '../../../assets/music/glitter.mp3';
import sunny from '../../../assets/music/sunny.mp3';
import { PLAYER_COUNTS } from '../../core/players';
import type { Game } from '../game';

export const beat: Game = {
  id: 'beat',
  title: 'Beat',
  tagline: 'Strike in time',
  poster: [mirrorBall, notes, drum],
  colours: ['#7a2bff', '#ff3fb0'],
  modes: {
    sunny: 'Sunny',
    glitter: 'Glitter',
    comet: 'Comet',
    'sunny-hard': 'Sunny, hard',
    'glitter-hard': 'Glitter, hard',
    'comet-hard': 'Comet, hard',
  },
  modeLabel: 'song',
  demoMode: 'glitter-hard',
  players: PLAYER_COUNTS,
  needs: 'pointer',
  isByBody: true,
  hasSecondBlade: true,
  // A song cannot slow down. It goes back to where the players left it instead.
  coastMs: Infinity,
  arrows: 'steer',
  music: sunny,
  songs: { sunny, glitter, comet, 'sunny-hard': sunny, 'glitter-hard': glitter, 'comet-hard': comet },
  shortRounds: [
    {
      id: 'verse',
      instruction: 'Strike each note as its ring closes',
      picture: drum,
      seconds: 28,
      players: PLAYER_COUNTS,
      par: [250, 700],
    },
    {
      id: 'chorus',
      instruction: 'Dance the chorus! Strike as each ring closes',
      picture: mirrorBall,
      seconds: 28,
      players: PLAYER_COUNTS,
      par: [250, 700],
    },
  ],
  goals: [
    { id: 'beat-hits-30', text: 'Strike 30 notes in a song', event: 'hit', times: 30 },
    { id: 'beat-combo-20', text: 'Twenty notes in a row', event: 'hit', atLeast: { combo: 20 } },
    {
      id: 'beat-perfect-50',
      text: 'Fifty perfect notes in a song',
      event: 'hit',
      atLeast: { isPerfect: 1 },
      times: 50,
    },
    { id: 'beat-combo-60', text: 'Sixty notes in a row', event: 'hit', atLeast: { combo: 60 } },
  ],
  load: () => import(/* webpackChunkName: "beat" */ './code'),
};
