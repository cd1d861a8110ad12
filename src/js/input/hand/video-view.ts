import type { ScreenPoint } from '../../core/math';
import { probeWebGl } from '../../core/webgl';
import type { Framing } from './framing';

const ORIGIN = { x: 0, y: 0 };

/** Lays the video element out as the framing says. */
export class VideoView {
  private readonly corner: ScreenPoint = { x: 0, y: 0 };
  private readonly shown = { x: NaN, y: NaN, scale: NaN };

  constructor(
    private readonly video: HTMLVideoElement,
    private readonly framing: Framing,
  ) {}

  update(): void {
    const { video, framing, shown } = this;
    if (video.videoWidth === 0) return;
    framing.camera.width = video.videoWidth;
    framing.camera.height = video.videoHeight;
    const { x, y } = framing.toScreen(ORIGIN, this.corner);
    const scale = framing.cover * framing.zoom;
    if (x === shown.x && y === shown.y && scale === shown.scale) return;
    Object.assign(shown, { x, y, scale });
    // Without a GPU, smoothing the video doubles the cost of every frame.
    video.style.imageRendering = probeWebGl() === 'software' ? 'pixelated' : '';
    // Behind a negative scale, Chromium goes on painting the page that the video hides; behind a half turn it does not.
    video.style.transform = `translate(${x}px, ${y}px) rotateY(180deg) scale(${scale})`;
  }
}
