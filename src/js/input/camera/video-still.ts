import { FrameCopier } from '../../tracking/shared/frame-copier';
import { turned, type Picture } from '../../tracking/shared/picture';
import { resample } from '../../tracking/shared/resample';
import type { Framing } from './framing';

/**
 * A small copy of the camera's picture, made from a frame's own bytes. Without a GPU, `drawImage(video)` converts the
 * whole frame first, which at 720 lines takes longer than a frame of the game.
 */
export class VideoStill {
  private readonly copier = new FrameCopier();
  private picture: Picture | undefined;
  private pixels: ImageData | undefined;
  private isAble = typeof VideoFrame === 'function';

  constructor(
    private readonly video: HTMLVideoElement,
    private readonly framing: Framing,
  ) {}

  /** Copies the frame that shows. Call it a moment before `paint`. */
  async take(): Promise<void> {
    this.picture = undefined;
    if (!this.isAble || this.video.readyState < HTMLMediaElement.HAVE_CURRENT_DATA) return;
    try {
      this.picture = await this.copier.copy(new VideoFrame(this.video));
    } catch (error) {
      console.warn("The camera's frames cannot be copied here, so the video is drawn instead.", error);
      this.isAble = false;
    }
  }

  /** Fills the context's whole canvas with what the screen shows of the picture. Returns whether there was one. */
  paint(context: CanvasRenderingContext2D): boolean {
    if (!this.picture) return false;
    const { width, height } = context.canvas;
    if (this.pixels?.width !== width || this.pixels.height !== height) this.pixels = new ImageData(width, height);
    const upright = turned(this.picture, this.framing.turns);
    resample(upright, this.framing.shownPart(upright.height), this.pixels);
    context.putImageData(this.pixels, 0, 0);
    return true;
  }
}
