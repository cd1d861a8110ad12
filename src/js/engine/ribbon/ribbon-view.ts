import { MeshRope, Point } from 'pixi.js';
import { css } from '../../core/colour';
import { once, paint } from '../paint';
import { DualView, type Pen } from '../dual-view';
import type { Joint } from './joints';
import { SECTIONS, traceOutline, writeSections } from './outline';

/** One of the nested layers of a ribbon. `width` is a multiple of the ribbon's own. */
export interface Band {
  width: number;
  colour: number;
  alpha: number;
}

/** Draws a ribbon as nested bands: ropes under WebGL, and the same outlines on a 2D canvas, which has no meshes. */
export class RibbonView extends DualView {
  bands: readonly Band[] = [];

  constructor(private readonly joints: readonly Joint[]) {
    super();
  }

  protected override arrange(): void {
    const { bands, forWebGl: ropes } = this;
    while (ropes.children.length < bands.length) ropes.addChild(makeRope());
    for (let index = 0; index < ropes.children.length; index++) {
      const rope = ropes.children[index] as MeshRope;
      rope.visible = index < bands.length;
      if (!rope.visible) continue;
      rope.tint = bands[index].colour;
      rope.alpha = bands[index].alpha;
      const buffer = rope.geometry.getBuffer('aPosition');
      writeSections(this.joints, bands[index].width, buffer.data as Float32Array);
      buffer.update();
    }
  }

  protected fill(context: Pen): void {
    for (const { width, colour, alpha } of this.bands) {
      context.globalAlpha = alpha * this.groupAlpha;
      context.fillStyle = css(colour);
      context.beginPath();
      traceOutline(this.joints, width, context);
      context.fill();
    }
  }
}

/** White, to be tinted, with clear edges, which give a rope a smooth outline. */
const bandTexture = once(() =>
  paint(4, 32, (context) => {
    context.fillStyle = '#fff';
    context.fillRect(0, 1, 4, 30);
  }),
);

function makeRope(): MeshRope {
  const rope = new MeshRope({ texture: bandTexture(), points: Array.from({ length: SECTIONS }, () => new Point()) });
  rope.autoUpdate = false;
  return rope;
}
