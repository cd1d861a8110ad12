import bear from 'emoji/1f43b-200d-2744-fe0f.webp';
import cactus from 'emoji/1f335.webp';
import cow from 'emoji/1f42e.webp';
import fox from 'emoji/1f98a.webp';
import gear from 'emoji/2699-fe0f.webp';
import mirrorBall from 'emoji/1faa9.webp';
import monkey from 'emoji/1f435.webp';
import dancer from 'emoji/1f483.webp';

import palm from 'emoji/1f334.webp';
import panda from 'emoji/1f43c.webp';
import robot from 'emoji/1f916.webp';

import snowman from 'emoji/26c4.webp';
import { css } from '../../core/colour';
import { downwards, INK, shape } from '../../engine/kit/cartoon';
import { disc, once, paint } from '../../engine/paint';
import type { Outfit } from '../../game-kit/doll/parts';
import { jointsOf, type Posture } from '../../game-kit/rules/posture';

export const ART = { dancer, panda };

/** A routine's coach and stage. */
export interface Look extends Outfit {
  prop: string;
  /** It hangs from the ceiling. */
  isPropHung?: boolean;
  wall: string[];
  floor: string[];
  lights: number[];
}

export const LOOKS = {
  disco: {
    head: fox,
    top: 0xffffff,
    trousers: 0xff4f9a,
    trim: 0xffd53d,
    prop: mirrorBall,
    isPropHung: true,
    wall: ['#12063a', '#5a1a8c'],
    floor: ['#3a1478', '#160838'],
    lights: [0xff4f9a, 0x36d8ff, 0xffd53d],
  },
  island: {
    head: monkey,
    top: 0xff6a4a,
    trousers: 0x2fc870,
    trim: 0xffe14d,
    prop: palm,
    wall: ['#3a2a9c', '#e8508c', '#ffb85a'],
    floor: ['#e8b070', '#a8603c'],
    lights: [0xffe14d, 0xff8ac0, 0x5ff0e6],
  },
  robot: {
    head: robot,
    top: 0x5ac8ff,
    trousers: 0xc4cce8,
    trim: 0xff5a5a,
    prop: gear,
    wall: ['#04142c', '#0a4a68'],
    floor: ['#0c3c58', '#04142c'],
    lights: [0x36d8ff, 0x52e08a, 0xb48cff],
  },
  hoedown: {
    head: cow,
    top: 0xff4a4a,
    trousers: 0x3f7ae8,
    trim: 0xffd53d,
    prop: cactus,
    wall: ['#2c1040', '#8a3030', '#e88040'],
    floor: ['#a8643a', '#582c1c'],
    lights: [0xffd53d, 0xff8a3d, 0xfff0c8],
  },
  freeze: {
    head: bear,
    top: 0xff5a7a,
    trousers: 0x4a68e8,
    trim: 0xffffff,
    prop: snowman,
    wall: ['#101c60', '#3a78d0', '#a8e4ff'],
    floor: ['#d8f0ff', '#6aa8e8'],
    lights: [0xffffff, 0x5ff0e6, 0xb48cff],
  },
} satisfies Record<string, Look>;

/** Who dances for the attract screen. */
export const STAND_IN_OUTFIT: Outfit = { head: panda, top: 0x19b9ff, trousers: 0x4a3cb8, trim: 0xffffff };

/** A small figure in a pose. There are only so many poses, so each is painted once. */
export const pictogramOf = (pose: Posture, isTogether: boolean): ReturnType<typeof paint> =>
  pictogram(JSON.stringify([pose, isTogether]));

const pictogram = once((key: string) =>
  paint(160, 160, (context) => {
    const [pose, isTogether] = JSON.parse(key) as [Posture, boolean];
    const { pelvis, neck, head, sides, legs } = jointsOf(pose);
    const bones = [
      [pelvis, neck],
      ...sides.map(({ elbow, hand }) => [neck, elbow, hand]),
      ...legs.map(({ knee, ankle }) => [pelvis, knee, ankle]),
    ];
    const figure = new Path2D(bones.map((points) => `M${points.map(({ x, y }) => `${x} ${y}`).join(' ')}`).join(''));
    context.setTransform(36, 0, 0, 36, 80, 58);
    for (const [colour, grown] of [
      [INK, 0.1],
      [isTogether ? '#ffd53d' : '#fff', 0],
    ] as const) {
      Object.assign(context, {
        strokeStyle: colour,
        lineWidth: 0.36 + 2 * grown,
        lineCap: 'round',
        lineJoin: 'round',
      }).stroke(figure);
      disc(context, head.x, head.y - 0.16, 0.34 + grown, colour);
    }
  }),
);

/** What someone stands behind whose legs are not in the camera's picture. */
export const podiumTexture = once((colour: number) =>
  paint(240, 200, (context) => {
    shape(context, 'M20 20H220L208 194H32Z', downwards(context, 20, 194, ['#3a2a88', '#1c1050']));
    shape(context, 'M16 6H224a11 11 0 0 1 0 24H16a11 11 0 0 1 0-24', css(colour));
    for (const y of [62, 104, 146]) shape(context, `M70 ${y}h100v12H70z`, css(colour, 0.8), 0.01);
  }),
);
