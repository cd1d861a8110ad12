import { css } from '../../core/colour';
import { lerp, ramp, settle } from '../../core/math';
import type { Viewport } from '../../core/viewport';
import { artImage } from '../art';
import { canvasOf, type Layer } from '../layers';
import { withStops } from '../paint';
import { Brush, type Scenery } from './brush';

/** How much of the shade lies over the middle and over the corners, in a dark room and before a bright wall. */
const GRADE = { middle: [0, 0.06], corners: [0.72, 0.9] };
const BRIGHTNESS = { dark: 0.2, bright: 0.7, settleMs: 600, step: 0.2 };
const MOST_LINES = 1440;

/**
 * The still layers behind and before the players. The grade is painted in too: a CSS filter on the video
 * would cost a pass over every pixel of every frame.
 */
export class SceneryLayers {
  hasPicture = false;
  /** From 0 for a dark room to 1 for a bright one. */
  private glare = 0.5;
  private painted: { scenery?: Scenery; hasPicture: boolean; glare: number; width: number; height: number } | undefined;

  constructor(private readonly viewport: Viewport) {
    for (const layer of ['world', 'scenery'] as const)
      canvasOf(layer).addEventListener('contextrestored', () => this.repaint());
  }

  /** On the next frame. */
  repaint(): void {
    this.painted = undefined;
  }

  /** With each camera frame. */
  noteBrightness(brightness: number): void {
    this.glare = lerp(
      this.glare,
      ramp(brightness, BRIGHTNESS.dark, BRIGHTNESS.bright),
      settle(33, BRIGHTNESS.settleMs),
    );
  }

  /** Paints only when something has changed. Without scenery there is the grade alone. */
  show(scenery: Scenery | undefined): void {
    const { painted, hasPicture, glare } = this;
    const { width, height } = this.viewport;
    const isSame = painted && painted.scenery === scenery && painted.hasPicture === hasPicture;
    if (
      isSame &&
      painted.width === width &&
      painted.height === height &&
      Math.abs(painted.glare - glare) < BRIGHTNESS.step
    )
      return;
    this.painted = { scenery, hasPicture, glare, width, height };
    document.body.classList.toggle('has-scenery', scenery !== undefined);
    const behind = this.brushFor('world', scenery !== undefined && !hasPicture);
    if (behind) scenery?.backdrop(behind);
    const before = this.brushFor('scenery', scenery !== undefined || hasPicture);
    if (before && hasPicture) this.grade(before.context, scenery?.shade ?? 0x1c0d55);
    if (before) scenery?.edges(before);
  }

  /** Clears a layer. One that does not show gives up its memory. */
  private brushFor(layer: Layer, isShown: boolean): Brush | undefined {
    const { width, height } = this.viewport;
    const scale = isShown ? Math.min(devicePixelRatio, MOST_LINES / Math.min(width, height)) : 0;
    const canvas = Object.assign(canvasOf(layer), { hidden: !isShown, width: width * scale, height: height * scale });
    const context = isShown && canvas.getContext('2d', { alpha: layer !== 'world' });
    if (!context) return undefined;
    context.scale(canvas.width / width, canvas.height / height);
    context.imageSmoothingQuality = 'high';
    return new Brush(context, this.viewport, artImage);
  }

  private grade(context: CanvasRenderingContext2D, shade: number): void {
    const { width, height } = this.viewport;
    const [middle, corners] = [GRADE.middle, GRADE.corners].map(([dark, bright]) => lerp(dark, bright, this.glare));
    const stops = [0, 0.2, 0.4, 0.6, 0.8, 1].map((out): [number, string] => [
      out,
      css(shade, lerp(middle, corners, out ** 2.6)),
    ]);
    context.save();
    context.transform(width, 0, 0, height, width / 2, 0.45 * height);
    context.fillStyle = withStops(context.createRadialGradient(0, 0, 0, 0, 0, 0.68), stops);
    context.fillRect(-1, -1, 2, 2);
    context.restore();
  }
}
