import { Container, MeshRope, Point, RenderContainer, type CanvasRenderer } from 'pixi.js';
import { norm, TAU } from '../core/math';
import { css } from './paint';
import { JOINTS, type Joint, type Ribbon } from './ribbon';
import { bandTexture } from './textures';

export type RendererKind = 'webgl' | 'canvas';

/** One of the nested layers of a ribbon. `width` is a multiple of the ribbon's own. */
export interface Band {
  width: number;
  colour: number;
  alpha: number;
}

/** Radians. A sharper turn is rounded, where a plain rope would fold into a box. */
const SHARP_TURN = 0.35;
/** Cross-sections of a rope: one a joint, and the rest for rounding its head and its turns. */
const SECTIONS = JOINTS + 64;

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

/** The direction of the ribbon just behind a joint. */
function heading(joints: readonly Joint[], index: number): number {
  const from = Math.max(0, Math.min(index, JOINTS - 2));
  return Math.atan2(joints[from + 1].y - joints[from].y, joints[from + 1].x - joints[from].x);
}

/** Radians that the ribbon turns through at a joint. Half a turn at the head makes that round. */
function turnAt(joints: readonly Joint[], index: number): number {
  const turn = heading(joints, index) - heading(joints, index - 1);
  return index === 0 ? Math.PI : turn - TAU * Math.round(turn / TAU);
}

/** Two vertices a section. Through a sharp turn the section swings round its joint, and sweeps a round corner. */
export function writeSections(joints: readonly Joint[], width: number, out: Float32Array): void {
  let at = 0;
  for (let index = 0; index < JOINTS; index++) {
    const { x, y, radius } = joints[index];
    const turn = turnAt(joints, index);
    const spare = (out.length - at) / 4 - (JOINTS - index);
    const steps = Math.abs(turn) > SHARP_TURN ? Math.min(spare, Math.ceil(Math.abs(turn) / SHARP_TURN)) : 0;
    for (let step = 0; step <= steps; step++, at += 4) {
      const angle = heading(joints, index) - turn * (steps > 0 ? 1 - step / steps : 0.5);
      const [acrossX, acrossY] = [-Math.sin(angle) * radius * width, Math.cos(angle) * radius * width];
      out[at] = x + acrossX;
      out[at + 1] = y + acrossY;
      out[at + 2] = x - acrossX;
      out[at + 3] = y - acrossY;
    }
  }
  for (; at < out.length; at++) out[at] = out[at - 4];
}

/** A strip for each smooth stretch and a disc at each sharp turn, all wound one way, so that none cuts a hole in another. */
function traceOutline(joints: readonly Joint[], width: number, context: CanvasPath): void {
  for (let start = 0, end = 1; end < JOINTS; end++) {
    if (end < JOINTS - 1 && Math.abs(turnAt(joints, end)) <= SHARP_TURN) continue;
    const { x, y, radius } = joints[start];
    context.moveTo(x + radius * width, y);
    context.arc(x, y, radius * width, 0, TAU);
    for (let step = 0; step <= 2 * (end - start) + 1; step++) {
      const isOutward = step <= end - start;
      const index = isOutward ? start + step : 2 * end + 1 - start - step;
      const before = joints[Math.max(start, index - 1)];
      const after = joints[Math.min(end, index + 1)];
      const across =
        ((isOutward ? width : -width) * joints[index].radius) / (norm(after.x - before.x, after.y - before.y) || 1);
      context[step === 0 ? 'moveTo' : 'lineTo'](
        joints[index].x + (after.y - before.y) * across,
        joints[index].y - (after.x - before.x) * across,
      );
    }
    start = end;
  }
}
