import hibiscus from 'emoji/1f33a.webp';
import melon from 'emoji/1f349.webp';
import tangerine from 'emoji/1f34a.webp';
import lemon from 'emoji/1f34b.webp';
import pineapple from 'emoji/1f34d.webp';
import apple from 'emoji/1f34e.webp';
import greenApple from 'emoji/1f34f.webp';
import peach from 'emoji/1f351.webp';
import strawberry from 'emoji/1f353.webp';
import bomb from 'emoji/1f4a3.webp';
import fire from 'emoji/1f525.webp';
import snowflake from 'emoji/2744-fe0f.webp';
import heart from 'emoji/2764-fe0f.webp';
import star from 'emoji/2b50.webp';
import { css } from '../../core/colour';
import { TAU } from '../../core/math';
import { disc, once, paint, withStops } from '../../engine/paint';
import type { Fruit, Power } from './rules/flyer';

export const BOMB = bomb;
export const HEART = heart;
export const MELON = melon;
export const HIBISCUS = hibiscus;

interface FruitArt {
  url: string;
  /** The fruit's body without its leaves, in fractions of the picture: centre, and half its width and height. */
  body: [x: number, y: number, halfWidth: number, halfHeight: number];
  skin: number;
  flesh: number;
  juice: number;
  inside: 'pips' | 'segments' | 'stone' | 'rays';
}

export const FRUIT_ART: Record<Fruit, FruitArt> = {
  apple: {
    url: apple,
    body: [0.5, 0.57, 0.44, 0.39],
    skin: 0xe6204a,
    flesh: 0xfff0c2,
    juice: 0xff4d6a,
    inside: 'pips',
  },
  greenApple: {
    url: greenApple,
    body: [0.5, 0.57, 0.44, 0.39],
    skin: 0x8fcf3a,
    flesh: 0xf6fbd0,
    juice: 0xb4ec51,
    inside: 'pips',
  },
  tangerine: {
    url: tangerine,
    body: [0.53, 0.58, 0.365, 0.365],
    skin: 0xff8a2a,
    flesh: 0xffa227,
    juice: 0xffa01e,
    inside: 'segments',
  },
  lemon: {
    url: lemon,
    body: [0.58, 0.54, 0.365, 0.38],
    skin: 0xffc42e,
    flesh: 0xffe552,
    juice: 0xffe53b,
    inside: 'segments',
  },
  peach: {
    url: peach,
    body: [0.5, 0.53, 0.43, 0.37],
    skin: 0xff6a6e,
    flesh: 0xffc266,
    juice: 0xffa070,
    inside: 'stone',
  },
  pineapple: {
    url: pineapple,
    body: [0.55, 0.61, 0.275, 0.33],
    skin: 0xe8923c,
    flesh: 0xffdf55,
    juice: 0xffd23e,
    inside: 'rays',
  },
  strawberry: {
    url: strawberry,
    body: [0.5, 0.56, 0.3, 0.37],
    skin: 0xf0245c,
    flesh: 0xff7a8c,
    juice: 0xff2f64,
    inside: 'rays',
  },
};

export const POWER_ART: Record<Power, { url: string; colour: number }> = {
  freeze: { url: snowflake, colour: 0xc8f4ff },
  frenzy: { url: fire, colour: 0xc45cff },
  double: { url: star, colour: 0x2ee6a0 },
};

/** The inside of a fruit, seen square on. */
export const cutFace = once((fruit: Fruit) =>
  paint(128, 128, (context) => {
    const { skin, flesh, inside } = FRUIT_ART[fruit];
    const around = (count: number, fill: string, outline: string): void => {
      context.fillStyle = fill;
      for (let index = 0; index < count; index++) {
        context.rotate(TAU / count);
        context.fill(new Path2D(outline));
      }
    };
    context.translate(64, 64);
    disc(context, 0, 0, 63, css(skin));
    disc(context, 0, 0, 57, css(inside === 'segments' ? 0xfff6dc : flesh));
    if (inside === 'segments') around(9, css(flesh), 'M6 0L48-15Q56 0 48 15Z');
    if (inside === 'pips') {
      disc(context, 0, 0, 27, css(skin, 0.13));
      around(5, '#5b2c18', 'M7 0Q19-8 22 0Q19 8 7 0');
    }
    if (inside === 'stone') {
      around(18, css(0xe2453a, 0.5), 'M16-6L37 0L16 6Z');
      disc(context, 0, 0, 22, '#8a3d22');
      disc(context, -4, -5, 14, '#a85530');
    }
    if (inside === 'rays') {
      around(14, css(0xffffff, 0.55), 'M10-3L53 0L10 3Z');
      disc(context, 0, 0, 17, css(0xfff8e0, 0.9));
    }
    const wet = withStops(context.createRadialGradient(-20, -24, 0, -20, -24, 70), [
      [0, css(0xffffff, 0.45)],
      [1, css(0xffffff, 0)],
    ]);
    disc(context, 0, 0, 57, wet);
  }),
);

/** The streak of light that a cut leaves. */
export const slashTexture = once(() =>
  paint(512, 48, (context) => {
    for (const [bulge, fill] of [
      [46, css(0xfff0b0, 0.25)],
      [28, css(0xfff0b0, 0.5)],
      [15, '#fff'],
    ] as const) {
      context.fillStyle = fill;
      context.fill(new Path2D(`M0 24Q256 ${24 - bulge} 512 24Q256 ${24 + bulge} 0 24`));
    }
  }),
);
