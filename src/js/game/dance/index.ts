import dancer from 'emoji/1f483.webp';
import fox from 'emoji/1f98a.webp';
import snowflake from 'emoji/2744-fe0f.webp';
import disco from '../../../assets/music/disco.mp3';
import hoedown from '../../../assets/music/hoedown.mp3';
import island from '../../../assets/music/island.mp3';
import robot from '../../../assets/music/robot.mp3';
import { PLAYER_COUNTS } from '../../core/players';
import type { Game } from '../../game-kit/contract';
import { words } from './words/en';

export const dance: Game = {
  id: 'dance',
  words,
  title: 'dance.title',
  tagline: 'dance.tagline',
  poster: [dancer, fox, snowflake],
  preview: 'sway',
  colours: ['#e0207a', '#ffa63d'],
  modes: {
    disco: 'dance.disco',
    island: 'dance.island',
    robot: 'dance.robot',
    hoedown: 'dance.hoedown',
    freeze: 'dance.freeze',
    'disco-hard': 'dance.discoHard',
    'island-hard': 'dance.islandHard',
    'robot-hard': 'dance.robotHard',
    'hoedown-hard': 'dance.hoedownHard',
  },
  modeLabel: 'dance.title',
  demoMode: 'disco-hard',
  players: PLAYER_COUNTS,
  needs: 'camera',
  isByBody: true,
  hasSecondBlade: true,
  usesMoves: true,
  coastMs: Infinity,
  arrows: 'steer',
  music: disco,
  songs: {
    ...{ disco, island, robot, hoedown, freeze: hoedown },
    ...{ 'disco-hard': disco, 'island-hard': island, 'robot-hard': robot, 'hoedown-hard': hoedown },
  },
  firstMove: { gesture: 'pose', picture: dancer },
  shortRounds: [
    { id: 'mirror', instruction: 'dance.mirror', picture: dancer, seconds: 28, par: [70, 160] },
    { id: 'statues', instruction: 'dance.statues', picture: snowflake, seconds: 30, par: [70, 170] },
  ],
  goals: [
    { id: 'dance-good-40', text: 'dance.good40', event: 'step', atLeast: { grade: 2 }, times: 40 },
    { id: 'dance-freezes-5', text: 'dance.freezes5', event: 'statue', atLeast: { points: 1 }, times: 5 },
    { id: 'dance-streak-24', text: 'dance.streak24', event: 'step', atLeast: { streak: 24 } },
    { id: 'dance-perfect-80', text: 'dance.perfect80', event: 'step', atLeast: { grade: 3 }, times: 80 },
  ],
  load: () => import(/* webpackChunkName: "dance" */ './code'),
};
