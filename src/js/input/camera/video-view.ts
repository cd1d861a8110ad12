import { isChromium } from '../../core/browser';
import type { CameraPoint, ScreenPoint } from '../../core/math';
import { hasGpu } from '../../core/webgl';
import type { Framing } from './framing';
import { VideoStill } from './video-still';

/** Lays the video element out as the framing says. */
export class VideoView {
  private readonly middle: CameraPoint = { x: 0, y: 0 };
  private readonly placed: ScreenPoint = { x: 0, y: 0 };
  private shown = '';
  /** Behind a negative scale, Chromium goes on painting the page that the video hides. A half turn can blacken Safari's. */
  private readonly mirror = isChromium() && !hasGpu() ? 'rotateY(180deg)' : 'scaleX(-1)';
  private still: VideoStill | undefined;

  constructor(
    private readonly video: HTMLVideoElement,
    private readonly framing: Framing,
  ) {}

  update(): void {
    const { framing, middle } = this;
    const { camera, turns, isMirrored } = framing;
    const [width, height] = turns % 2 === 0 ? [camera.width, camera.height] : [camera.height, camera.width];
    middle.x = camera.width / 2;
    middle.y = camera.height / 2;
    const { x, y } = framing.toScreen(middle, this.placed);
    const style = `width: ${width}px; height: ${height}px; transform: translate(${x - width / 2}px, ${y - height / 2}px)
      ${isMirrored ? this.mirror : ''} rotate(${90 * turns}deg) scale(${framing.cover * framing.zoom})`;
    if (style !== this.shown) this.video.style.cssText = this.shown = style;
  }

  /** Call a frame before `paint`, which then costs less without a GPU. */
  prepare(): void {
    if (!hasGpu()) void (this.still ??= new VideoStill(this.video, this.framing)).take();
  }

  /** Lets go of the picture that was prepared. */
  forget(): void {
    this.still = undefined;
  }

  /** Draws the picture where it shows, in CSS pixels. */
  paint(context: CanvasRenderingContext2D): void {
    if (this.still?.paint(context)) return;
    const { camera, turns, isMirrored, cover, zoom } = this.framing;
    const [width, height] = turns % 2 === 0 ? [camera.width, camera.height] : [camera.height, camera.width];
    context.save();
    context.transform((isMirrored ? -1 : 1) * cover * zoom, 0, 0, cover * zoom, this.placed.x, this.placed.y);
    context.rotate((turns * Math.PI) / 2);
    context.drawImage(this.video, -width / 2, -height / 2, width, height);
    context.restore();
  }
}
