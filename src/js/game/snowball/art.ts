import pine from 'emoji/1f332.webp';
import snowman from 'emoji/26c4.webp';
import snowflake from 'emoji/2744-fe0f.webp';
import heart from 'emoji/2764-fe0f.webp';
import { css } from '../../core/colour';
import { TAU } from '../../core/math';
import { Random } from '../../core/random';
import { INK, shape } from '../../engine/kit/cartoon';
import { disc, once, paint } from '../../engine/paint';
import { spread } from '../../engine/scenery/brush';

export const ART = { pine, snowman, snowflake, heart };

/** Each stage has the next of these: its light, from the top of the slope down, and its trees. */
export const SEASONS = [
  {
    name: 'snowball.morning' as const,
    snow: ['#f4faff', '#cfe4fa'],
    bank: ['#ffffff', '#b4d2f2'],
    shade: 0x1c4a8a,
    needles: ['#2fb56a', '#0d6048'],
  },
  {
    name: 'snowball.sunset' as const,
    snow: ['#ffe3d0', '#e2b4dc'],
    bank: ['#fff2e2', '#d99ac8'],
    shade: 0x6a2060,
    needles: ['#ff9a3c', '#b8402e'],
  },
  {
    name: 'snowball.moonlight' as const,
    snow: ['#5a6cc0', '#2a3480'],
    bank: ['#b4c4ff', '#4a58b0'],
    shade: 0x0c1250,
    needles: ['#38d0c8', '#135a7a'],
  },
  {
    name: 'snowball.aurora' as const,
    snow: ['#3cb8a8', '#3a3490'],
    bank: ['#c8ffec', '#5a78c8'],
    shade: 0x083a48,
    needles: ['#e07cff', '#6a2cb0'],
  },
];

export const PINE = { width: 128, height: 192, foot: 0.88 };

/** A snowy pine on its shadow, with its foot at (0, 0) and a height of 1. */
export function drawPine(context: CanvasRenderingContext2D, needles: string[]): void {
  context.fillStyle = 'rgba(30, 40, 110, 0.28)';
  context.beginPath();
  context.ellipse(0.04, 0, 0.3, 0.09, 0, 0, TAU);
  context.fill();
  context.fillStyle = '#6a4030';
  context.fillRect(-0.045, -0.16, 0.09, 0.17);
  for (const [base, half, tall] of [
    [-0.1, 0.35, 0.46],
    [-0.34, 0.28, 0.42],
    [-0.57, 0.2, 0.42],
  ]) {
    const top = base - tall;
    const tier = new Path2D(
      `M0 ${top}Q${0.35 * half} ${base - 0.4 * tall} ${half} ${base}Q0 ${base + 0.1} ${-half} ${base}Q${-0.35 * half} ${base - 0.4 * tall} 0 ${top}`,
    );
    context.save();
    context.fillStyle = spread(context.createLinearGradient(-half, top, half, base), needles);
    context.fill(tier);
    context.clip(tier);
    const snow = spread(context.createLinearGradient(-half, 0, half, 0), ['#fff', '#fff', '#b8d0f4']);
    for (const across of [-0.45, 0, 0.45])
      disc(context, across * half, top + 0.33 * tall, (0.36 - 0.1 * Math.abs(across)) * tall, snow);
    context.restore();
  }
}

export const pineTexture = once((season: number) =>
  paint(PINE.width, PINE.height, (context) => {
    context.translate(PINE.width / 2, PINE.foot * PINE.height);
    context.scale(166, 166);
    drawPine(context, SEASONS[season].needles);
  }),
);

export const BALL_FRAMES = 12;

/** Lit from the top left, with lumps that come over the top as it rolls. The rim is what shows against snow. */
export const ballTexture = once((frame: number) =>
  paint(128, 128, (context) => {
    const random = new Random(4);
    disc(context, 64, 64, 63, INK);
    disc(
      context,
      64,
      64,
      59,
      spread(context.createRadialGradient(46, 40, 8, 58, 56, 72), ['#fff', '#fff', '#d4e6ff', '#8fb0ec']),
    );
    for (let lump = 0; lump < 14; lump++) {
      const [across, size] = [random.between(-0.85, 0.85), random.between(3, 7)];
      const angle = ((random.next() + frame / BALL_FRAMES) % 1) * Math.PI;
      const ring = 54 * Math.sqrt(1 - across ** 2);
      context.fillStyle = 'rgba(110, 150, 225, 0.42)';
      context.beginPath();
      context.ellipse(64 + 54 * across, 64 - ring * Math.cos(angle), size, size * Math.sin(angle), 0, 0, TAU);
      context.fill();
    }
  }),
);

export const haloTexture = once((colour: number) =>
  paint(128, 128, (context) => {
    disc(context, 64, 64, 63, INK);
    disc(context, 64, 64, 58, css(colour));
  }),
);

export const pinTexture = once((colour: number) =>
  paint(96, 96, (context) => shape(context, 'M16 16Q48 4 80 16L48 88Z', css(colour), 12)),
);

/** A low drift of snow: what shows that the ground is moving. */
export const driftTexture = once(() =>
  paint(128, 32, (context) => {
    context.fillStyle = 'rgba(90, 130, 210, 0.2)';
    context.fill(new Path2D('M6 22Q60 4 124 24Q64 34 6 22'));
    context.fillStyle = 'rgba(255, 255, 255, 0.4)';
    context.fill(new Path2D('M2 20Q52-8 122 22Q60 14 2 20'));
  }),
);

/** A chequered banner between two poles. */
export const finishTexture = once(() =>
  paint(1024, 112, (context) => {
    for (let square = 0; square < 100; square++) {
      const [column, row] = [square >> 1, square & 1];
      context.fillStyle = (column + row) % 2 ? '#fff' : '#e8245c';
      context.fillRect(12 + 20 * column, 10 + 20 * row + 14 * Math.sin((Math.PI * column) / 49), 20, 20);
    }
    for (const x of [8, 1016]) {
      context.fillStyle = '#3a2a6a';
      context.fillRect(x - 4, 6, 8, 106);
      disc(context, x, 8, 8, '#ffd53d');
    }
  }),
);
