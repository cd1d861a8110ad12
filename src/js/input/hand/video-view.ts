import type { ScreenPoint } from '../../core/math';
import type { Framing } from './framing';

const ORIGIN = { x: 0, y: 0 };

/** Lays the video element out as the framing says. */
export class VideoView {
  private readonly corner: ScreenPoint = { x: 0, y: 0 };
  private readonly shown = { x: NaN, y: NaN, scale: NaN, width: NaN, height: NaN };

  constructor(
    private readonly video: HTMLVideoElement,
    private readonly framing: Framing,
  ) {}

  update(): void {
    const { video, framing, shown } = this;
    const { x, y } = framing.toScreen(ORIGIN, this.corner);
    const scale = framing.cover * framing.zoom;
    const { width, height } = framing.camera;
    if (x === shown.x && y === shown.y && scale === shown.scale && width === shown.width && height === shown.height)
      return;
    Object.assign(shown, { x, y, scale, width, height });
    Object.assign(video.style, { width: `${width}px`, height: `${height}px` });
    // Behind a negative scale, Chromium goes on painting the page that the video hides; behind a half turn it does not.
    video.style.transform = `translate(${x}px, ${y}px) rotateY(180deg) scale(${scale})`;
  }
}
