import pine from 'emoji/1f332.webp';
import tree from 'emoji/1f333.webp';
import tulip from 'emoji/1f337.webp';
import blossom from 'emoji/1f33c.webp';
import target from 'emoji/1f3af.webp';
import dog from 'emoji/1f415.webp';
import dogFace from 'emoji/1f436.webp';
import duck from 'emoji/1f986.webp';
import { TAU } from '../../core/math';
import { Random } from '../../core/random';
import { disc, once, paint, withStops } from '../../trail/paint';

export const ART = { duck, dog, dogFace, tree, pine, tulip, blossom, target };

/** The emoji pictures' side, in pixels: the scale in which a sprite's parts are laid out. */
export const PICTURE = 256;
export const GRASS = { width: 1024, height: 192 };

/** A raised wing, with its shoulder at the bottom left. The emoji duck swims, and has none to flap. */
export const wingTexture = once(() =>
  paint(128, 160, (context) => {
    const outline = new Path2D(
      'M14 154C-4 100 20 34 84 4C98 14 96 30 88 42C112 38 116 58 100 72C124 74 122 94 104 104C122 114 112 132 96 134C94 156 50 160 14 154Z',
    );
    context.fillStyle = withStops(context.createLinearGradient(10, 150, 110, 20), [
      [0, '#ddd0ee'],
      [0.45, '#f7f1fc'],
      [0.7, '#b79bd6'],
      [1, '#7c55ad'],
    ]);
    context.fill(outline);
    context.clip(outline);
    context.lineWidth = 12;
    context.strokeStyle = '#2f8df2';
    context.stroke(new Path2D('M34 44Q80 84 76 152'));
  }),
);

/** A strip of meadow whose two ends match. */
export const grassTexture = once(() =>
  paint(GRASS.width, GRASS.height, (context) => {
    const random = new Random(7);
    const rows = [
      ['#2f9a4a', '#17683a', 62],
      ['#62cc4d', '#238a3f', 96],
      ['#a3e85a', '#3aa843', 150],
    ] as const;
    for (const [light, dark, base] of rows) {
      context.fillStyle = withStops(context.createLinearGradient(0, base - 60, 0, base + 45), [
        [0, light],
        [1, dark],
      ]);
      context.fillRect(0, base, GRASS.width, GRASS.height);
      for (let x = 0; x < GRASS.width; x += 16) {
        const [tall, lean] = [random.between(30, 60), random.between(-16, 16)];
        for (const at of [x - GRASS.width, x, x + GRASS.width]) {
          context.fill(
            new Path2D(
              `M${at - 13} ${base + 2}q2 ${-tall * 0.6} ${13 + lean} ${-tall}q${10 - lean} ${tall * 0.4} ${13 - lean} ${tall}Z`,
            ),
          );
        }
      }
    }
  }),
);

/** White inside dark, to show over any room. */
export const sightTexture = once(() =>
  paint(160, 160, (context) => {
    const sight = new Path2D('M80 8v30M80 122v30M8 80h30M122 80h30M134 80');
    sight.arc(80, 80, 54, 0, TAU);
    context.lineCap = 'round';
    for (const [width, colour] of [
      [14, 'rgba(20,12,50,0.75)'],
      [7, '#fff'],
    ] as const) {
      context.lineWidth = width;
      context.strokeStyle = colour;
      context.stroke(sight);
    }
  }),
);

export const ringTexture = once(() =>
  paint(128, 128, (context) => {
    context.lineWidth = 9;
    context.strokeStyle = '#ffd53d';
    context.arc(64, 64, 58, 0, TAU);
    context.stroke();
  }),
);

export const pawTexture = once(() =>
  paint(64, 160, (context) => {
    const fur = withStops(context.createLinearGradient(6, 0, 58, 0), [
      [0, '#e59a66'],
      [0.6, '#ffc790'],
      [1, '#f5b07a'],
    ]);
    disc(context, 32, 32, 30, fur);
    context.fillRect(10, 32, 44, 128);
    for (const [x, y, radius] of [
      [32, 40, 11],
      [16, 25, 6],
      [32, 16, 6],
      [48, 25, 6],
    ])
      disc(context, x, y, radius, '#a9644a');
  }),
);
