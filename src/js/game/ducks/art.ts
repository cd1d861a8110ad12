import pine from 'emoji/1f332.webp';
import tree from 'emoji/1f333.webp';
import tulip from 'emoji/1f337.webp';
import blossom from 'emoji/1f33c.webp';
import target from 'emoji/1f3af.webp';
import dog from 'emoji/1f415.webp';
import dogFace from 'emoji/1f436.webp';
import helmet from 'emoji/1fa96.webp';
import mask from 'emoji/1f93f.webp';
import bolt from 'emoji/26a1.webp';
import duck from 'emoji/1f986.webp';
import { lerp, TAU } from '../../core/math';
import { disc, once, paint, withStops } from '../../engine/paint';

export const ART = { duck, dog, dogFace, tree, pine, tulip, blossom, target, helmet, mask, bolt };

/** The emoji pictures' side, in pixels: the scale in which a sprite's parts are laid out. */
export const PICTURE = 256;

/** In fractions of its picture. */
export const WING_SHOULDER = { x: 0.2, y: 0.92 };

/** A raised wing. The emoji duck swims, and has none to flap. */
export const wingTexture = once(() =>
  paint(128, 160, (context) => {
    const fan = (feathers: number, length: number, width: number, root: string, tip: string): void => {
      for (let index = feathers - 1; index >= 0; index--) {
        const share = index / (feathers - 1);
        const reach = length * lerp(1, 0.6, share);
        context.resetTransform();
        context.translate(WING_SHOULDER.x * 128, WING_SHOULDER.y * 160 - 6);
        context.rotate(lerp(-1.32, -0.2, share));
        context.fillStyle = withStops(context.createLinearGradient(0, 0, reach, 0), [
          [0.45, root],
          [1, tip],
        ]);
        context.beginPath();
        context.ellipse(reach / 2 - 4, 0, reach / 2 + 4, width, 0, 0, TAU);
        context.fill();
      }
    };
    context.shadowColor = 'rgba(60, 30, 110, 0.4)';
    context.shadowBlur = 4;
    // A mallard's wing, from the back: flight feathers, the blue band, and the pale coverts.
    fan(6, 144, 14, '#cdbbe6', '#7a52ab');
    fan(6, 104, 13, '#1f5fe0', '#45b5ff');
    fan(5, 82, 15, '#e2d6f1', '#ffffff');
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
