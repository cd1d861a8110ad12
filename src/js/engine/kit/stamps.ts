import type { Sprite, Texture } from 'pixi.js';
import { css } from '../../core/colour';
import { paint } from '../paint';
import { DualView, type Pen } from '../dual-view';
import { Pool } from './pool';

/** A flat shape around the origin, and the same in white as a picture, to be tinted. */
export interface Stencil {
  outline: Path2D;
  texture: Texture;
}

/** `side` is that of the square that holds the outline. */
export function stencil(outline: Path2D, side: number): Stencil {
  const texture = paint(side, side, (context) => {
    context.translate(side / 2, side / 2);
    context.fillStyle = '#fff';
    context.fill(outline);
  });
  return { outline, texture };
}

/** Flat shapes of one colour each. The 2D canvas fills their outlines: on the CPU, a mostly clear picture costs more. */
export class Stamps<Stamp extends Sprite & { outline: Path2D }> extends DualView {
  readonly pool: Pool<Stamp>;

  constructor(make: () => Stamp) {
    super();
    this.pool = new Pool(this.forWebGl, make);
  }

  protected fill(context: Pen): void {
    for (const stamp of this.pool.items) {
      if (!stamp.visible) continue;
      context.save();
      context.translate(stamp.x, stamp.y);
      context.rotate(stamp.rotation);
      context.scale(stamp.scale.x, stamp.scale.y);
      context.globalAlpha = stamp.alpha * this.groupAlpha;
      context.fillStyle = css(stamp.tint);
      context.fill(stamp.outline);
      context.restore();
    }
  }
}
