import bear from 'emoji/1f43b-200d-2744-fe0f.webp';
import cactus from 'emoji/1f335.webp';
import cat from 'emoji/1f431.webp';
import coin from 'emoji/1fa99.webp';
import dinosaur from 'emoji/1f996.webp';
import dragon from 'emoji/1f409.webp';
import fir from 'emoji/1f332.webp';
import flower from 'emoji/1f33a.webp';
import fox from 'emoji/1f98a.webp';
import frog from 'emoji/1f438.webp';
import gem from 'emoji/1f48e.webp';
import ice from 'emoji/1f9ca.webp';
import palm from 'emoji/1f334.webp';
import panda from 'emoji/1f43c.webp';
import rock from 'emoji/1faa8.webp';
import snowman from 'emoji/26c4.webp';
import tree from 'emoji/1f333.webp';
import volcano from 'emoji/1f30b.webp';

import { css } from '../../core/colour';
import { TAU } from '../../core/math';
import { downwards, INK, shape } from '../../engine/kit/cartoon';
import { disc, once, paint } from '../../engine/paint';
import { spread } from '../../engine/scenery/brush';
import type { MoveKind } from '../../input/moves/move';

export const ART = { coin, volcano, fox, panda, frog, cat };
/** By player: who rides for someone whom the camera does not draw. */
export const RIDERS = [fox, panda, frog, cat];
export const WORLD_ART = [
  {
    props: [palm, tree, palm, flower],
    block: rock,
    chaser: dinosaur,
    wood: ['#c98a4a', '#7a4420'],
    leaves: ['#7fe05a', '#1f9a48'],
  },
  {
    props: [fir, fir, snowman, fir],
    block: ice,
    chaser: bear,
    wood: ['#b98a62', '#5c3a28'],
    leaves: ['#ffffff', '#a9d4f8'],
  },
  {
    props: [cactus, rock, cactus, gem],
    block: rock,
    chaser: dragon,
    wood: ['#a8604a', '#4a2030'],
    leaves: ['#ffd24a', '#ff5a1e'],
  },
];
export const SIGN_COLOURS = { jump: 0xffd53d, duck: 0x4fd0ff, left: 0xff7ac8, right: 0xff7ac8 };

const SIGN_TURNS = { jump: 0, right: 0.25, duck: 0.5, left: 0.75 };

export const signTexture = once((kind: MoveKind) =>
  paint(128, 128, (context) => {
    disc(context, 64, 64, 62, INK);
    disc(context, 64, 64, 56, css(SIGN_COLOURS[kind]));
    context.translate(64, 64);
    context.rotate(SIGN_TURNS[kind] * TAU);
    shape(context, 'M0-38 32-2H13V34H-13V-2H-32Z', '#fff', 10);
  }),
);

export const logTexture = once((world: number) =>
  paint(400, 100, (context) => {
    const [light, dark] = WORLD_ART[world].wood;
    shape(context, 'M120 26l-12-20h26l14 20z', dark);
    shape(context, 'M30 22H366a26 36 0 0 1 0 72H30a26 36 0 0 1 0-72', downwards(context, 22, 94, [light, light, dark]));
    const bark = new Path2D('M70 42h70M170 38h110M90 62h130M250 60h70M60 78h60M190 79h100');
    Object.assign(context, { strokeStyle: dark, lineWidth: 4, lineCap: 'round' }).stroke(bark);
    for (const size of [1, 0.62, 0.26])
      shape(context, `M366 ${58 - 34 * size}a${24 * size} ${34 * size} 0 1 0 .1 0`, '#ffe0a8', 3);
    shape(context, 'M200 22q10-14 26-6q14-12 28 0q16-6 22 8q-36 14-76-2', WORLD_ART[world].leaves[0], 4);
  }),
);

/** A bough across the lane, on two trunks. */
export const boughTexture = once((world: number) =>
  paint(400, 400, (context) => {
    const { wood, leaves } = WORLD_ART[world];
    for (const x of [10, 366])
      shape(context, `M${x} 396l4-330h16l4 330z`, spread(context.createLinearGradient(x, 0, x + 24, 0), wood));
    shape(context, 'M8 66Q200 44 392 66V108Q200 88 8 108Z', downwards(context, 50, 108, wood));
    for (let tuft = 0; tuft < 9; tuft++) {
      const [x, long] = [36 + 41 * tuft, 44 + 22 * ((tuft * 7) % 3)];
      shape(
        context,
        `M${x - 15} 92q-6 ${long / 2} 15 ${long}q21-${long / 2} 15-${long}z`,
        downwards(context, 90, 170, leaves),
        4,
      );
      shape(
        context,
        `M${x - 30} 70a30 ${30 + 9 * (tuft % 2)} 0 0 1 60 0q-30 14-60 0`,
        downwards(context, 30, 80, leaves),
        4,
      );
    }
  }),
);

export const rampTexture = once(() =>
  paint(320, 150, (context) => {
    shape(context, 'M50 8H270L314 144H6Z', downwards(context, 0, 150, ['#ffe680', '#ff9a1f']));
    for (const y of [26, 64, 102])
      shape(context, `M160 ${y - 8}l${40 + y / 2} 26v16l-${40 + y / 2}-24-${40 + y / 2} 24v-16z`, '#fff', 4);
  }),
);

/** From behind. Its rim is at `CART.rim` of its height. */
export const CART = { width: 300, height: 170, rim: 0.1 };
export const cartTexture = once((colour: number) =>
  paint(CART.width, CART.height, (context) => {
    for (const x of [44, 216]) shape(context, `M${x} 120h40v32q0 14-14 14h-12q-14 0-14-14z`, '#3a3560');
    const hull = 'M20 24H280L258 122q-4 16-20 16H62q-16 0-20-16Z';
    shape(context, hull, css(colour));
    shape(context, hull, downwards(context, 24, 138, [css(0xffffff, 0.25), css(0x1a1038, 0.35)]), 1);
    shape(context, 'M18 8H282a12 12 0 0 1 0 26H18a12 12 0 0 1 0-26', downwards(context, 8, 34, ['#ffffff', '#b9b6dc']));
    shape(context, 'M150 52l10 22 24 3-18 16 5 24-21-12-21 12 5-24-18-16 24-3z', '#ffe680', 5);
    for (const x of [62, 238])
      for (const y of [54, 114]) disc(context, x + (x < 150 ? 1 : -1) * (y - 70) * 0.2, y, 5, css(0xffffff, 0.8));
  }),
);
