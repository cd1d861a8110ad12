import snowman from 'emoji/26c4.webp';
import pine from 'emoji/1f332.webp';
import snowflake from 'emoji/2744-fe0f.webp';
import music from '../../../assets/music/snowball.mp3';
import { PLAYER_COUNTS } from '../../core/players';
import type { Game } from '../../game-kit/contract';
import { words } from './words/en';

export const snowball: Game = {
  id: 'snowball',
  words,
  title: 'snowball.title',
  tagline: 'snowball.tagline',
  poster: [snowman, pine, snowflake],
  preview: 'weave',
  colours: ['#5fd4ff', '#3a56e8'],
  modes: { classic: 'common.classic' },
  players: PLAYER_COUNTS,
  needs: 'pointer',
  hasLanes: true,
  isSteeredAcross: true,
  arrows: 'steer',
  music,
  firstMove: { gesture: 'lean', picture: snowman },
  shortRounds: [
    { id: 'slalom', instruction: 'snowball.slalom', picture: pine, seconds: 30, par: [220, 350] },
    { id: 'forest', instruction: 'snowball.forest', picture: snowman, seconds: 30, par: [230, 320] },
  ],
  goals: [
    { id: 'snowball-stage', text: 'snowball.oneStage', event: 'stage' },
    { id: 'snowball-alight', text: 'snowball.alight', event: 'near', atLeast: { streak: 3 } },
    { id: 'snowball-near-10', text: 'snowball.near10', event: 'near', times: 10 },
    { id: 'snowball-stage-3', text: 'snowball.stages3', event: 'stage', atLeast: { stage: 3 } },
  ],
  load: () => import(/* webpackChunkName: "snowball" */ './code'),
};
