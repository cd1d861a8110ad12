import sunflower from 'emoji/1f33b.webp';
import blossom from 'emoji/1f33c.webp';
import maple from 'emoji/1f341.webp';
import leaves from 'emoji/1f342.webp';
import toadstool from 'emoji/1f344.webp';
import butterfly from 'emoji/1f98b.webp';
import foam from 'emoji/1fae7.webp';
import { css } from '../../core/colour';
import { TAU } from '../../core/math';
import { disc, once, paint, withStops } from '../../engine/paint';

export const ART = { sunflower, blossom, maple, leaves, toadstool, butterfly, foam };
export const RAINBOW = [0xff5a6a, 0xff9f3d, 0xffdd4a, 0x5ad878, 0x45b5ff, 0xb07cff];

export const bubbleTexture = once((colour: number) =>
  paint(144, 144, (context) => {
    const film: [number, string][] = [
      [0, css(0xffffff, 0.08)],
      [0.62, css(0xbfeaff, 0.2)],
      [0.88, css(colour, 0.6)],
      [0.96, css(0xffffff, 0.95)],
      [1, css(0x3a5ac0, 0.6)],
    ];
    disc(context, 72, 72, 70, withStops(context.createRadialGradient(72, 72, 0, 72, 72, 70), film));
    Object.assign(context, { strokeStyle: '#fff', lineCap: 'round' });
    for (const [from, to, lineWidth] of [
      [3.6, 4.3, 9],
      [4.55, 4.6, 8],
      [0.5, 1.1, 4],
    ]) {
      context.beginPath();
      context.arc(72, 72, 51, from, to);
      Object.assign(context, { lineWidth }).stroke();
    }
  }),
);

/** Its body is in the middle of the picture, with the string below. */
export const balloonTexture = once((colour: number) =>
  paint(128, 256, (context) => {
    Object.assign(context, { strokeStyle: '#fff', lineWidth: 2.5 }).stroke(new Path2D('M64 200q-12 16 0 28t0 26'));
    const skin = new Path2D('M64 58C146 58 136 172 68 196l7 11H53l7-11C-8 172-18 58 64 58z');
    const light: [number, string][] = [
      [0, css(0xffffff, 0.85)],
      [0.22, css(0xffffff, 0.15)],
      [0.6, css(0x30106a, 0)],
      [1, css(0x30106a, 0.35)],
    ];
    Object.assign(context, { fillStyle: css(colour) }).fill(skin);
    Object.assign(context, { fillStyle: withStops(context.createRadialGradient(42, 92, 0, 48, 104, 100), light) }).fill(
      skin,
    );
  }),
);

export const snowTexture = once(() =>
  paint(96, 96, (context) => {
    const flake = new Path2D();
    for (let arm = 0; arm < 6; arm++)
      flake.addPath(new Path2D('M0 0v-40M-10-33 0-24l10-9'), new DOMMatrix().translate(48, 48).rotate((arm * 360) / 6));
    context.lineCap = 'round';
    Object.assign(context, { strokeStyle: css(0x3a7ae0, 0.7), lineWidth: 11 }).stroke(flake);
    Object.assign(context, { strokeStyle: '#fff', lineWidth: 6 }).stroke(flake);
    context.arc(48, 48, 9, 0, TAU);
    Object.assign(context, { fillStyle: '#fff' }).fill();
  }),
);
