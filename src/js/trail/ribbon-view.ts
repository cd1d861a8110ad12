import { Container, MeshRope, Point, RenderContainer, type CanvasRenderer } from 'pixi.js';
import { css } from './paint';
import type { Ribbon } from './ribbon';
import { SECTIONS, traceOutline, writeSections } from './ribbon-outline';
import { bandTexture } from './textures';

export type RendererKind = 'webgl' | 'canvas';

/** One of the nested layers of a ribbon. `width` is a multiple of the ribbon's own. */
export interface Band {
  width: number;
  colour: number;
  alpha: number;
}

/** Draws a ribbon as nested bands: ropes under WebGL, and the same outlines on a 2D canvas, which has no meshes. */
export class RibbonView extends Container {
  private bands: readonly Band[] = [];
  private readonly ropes = this.addChild(new Container());
  private readonly outlines = this.addChild(new RenderContainer((renderer) => this.fill(renderer as CanvasRenderer)));

  constructor(private readonly ribbon: Ribbon) {
    super();
  }

  draw(bands: readonly Band[], kind: RendererKind): void {
    this.bands = bands;
    this.ropes.visible = kind === 'webgl';
    this.outlines.visible = kind === 'canvas';
    if (kind === 'canvas') return;
    while (this.ropes.children.length < bands.length) this.ropes.addChild(makeRope());
    for (let index = 0; index < this.ropes.children.length; index++) {
      const rope = this.ropes.children[index] as MeshRope;
      rope.visible = index < bands.length;
      if (!rope.visible) continue;
      rope.tint = bands[index].colour;
      rope.alpha = bands[index].alpha;
      const buffer = rope.geometry.getBuffer('aPosition');
      writeSections(this.ribbon.joints, bands[index].width, buffer.data as Float32Array);
      buffer.update();
    }
  }

  private fill({ canvasContext }: CanvasRenderer): void {
    const context = canvasContext.activeContext;
    canvasContext.setContextTransform(this.worldTransform);
    for (const { width, colour, alpha } of this.bands) {
      context.globalAlpha = alpha * this.groupAlpha;
      context.fillStyle = css(colour);
      context.beginPath();
      traceOutline(this.ribbon.joints, width, context);
      context.fill();
    }
  }
}

function makeRope(): MeshRope {
  const rope = new MeshRope({ texture: bandTexture(), points: Array.from({ length: SECTIONS }, () => new Point()) });
  rope.autoUpdate = false;
  return rope;
}
