import trumpet from 'emoji/1f3ba.webp';
import mirrorBall from 'emoji/1faa9.webp';
import drum from 'emoji/1f941.webp';
import comet from '../../../assets/music/comet.mp3';
import glitter from '../../../assets/music/glitter.mp3';
import sunny from '../../../assets/music/sunny.mp3';
import { PLAYER_COUNTS } from '../../core/players';
import type { Game } from '../../game-kit/contract';
import { words } from './words/en';

export const beat: Game = {
  id: 'beat',
  words,
  title: 'beat.title',
  tagline: 'beat.tagline',
  poster: [mirrorBall, trumpet, drum],
  preview: 'hop',
  colours: ['#7a2bff', '#ff3fb0'],
  modes: {
    sunny: 'beat.sunny',
    glitter: 'beat.glitter',
    comet: 'beat.comet',
    'sunny-hard': 'beat.sunnyHard',
    'glitter-hard': 'beat.glitterHard',
    'comet-hard': 'beat.cometHard',
  },
  modeLabel: 'beat.song',
  demoMode: 'glitter-hard',
  players: PLAYER_COUNTS,
  edition: 2,
  needs: 'pointer',
  isByBody: true,
  hasSecondBlade: true,
  // A song cannot slow down. It goes back to where the players left it instead.
  coastMs: Infinity,
  arrows: 'steer',
  music: sunny,
  songs: { sunny, glitter, comet, 'sunny-hard': sunny, 'glitter-hard': glitter, 'comet-hard': comet },
  firstMove: { gesture: 'touch', picture: drum },
  shortRounds: [
    { id: 'verse', instruction: 'beat.verse', picture: drum, seconds: 28, par: [250, 700] },
    { id: 'chorus', instruction: 'beat.chorus', picture: mirrorBall, seconds: 28, par: [250, 700] },
  ],
  goals: [
    { id: 'beat-hits-30', text: 'beat.hits30', event: 'hit', times: 30 },
    { id: 'beat-combo-20', text: 'beat.combo20', event: 'hit', atLeast: { combo: 20 } },
    { id: 'beat-perfect-50', text: 'beat.perfect50', event: 'hit', atLeast: { isPerfect: 1 }, times: 50 },
    { id: 'beat-combo-60', text: 'beat.combo60', event: 'hit', atLeast: { combo: 60 } },
  ],
  load: () => import(/* webpackChunkName: "beat" */ './code'),
};
