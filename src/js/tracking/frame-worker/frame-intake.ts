import { FrameCopier } from '../shared/frame-copier';
import { streamFrames } from '../shared/frame-stream';
import type { Timer } from '../shared/timer';
import { Orientation } from './orientation';

/** While the worker reads the track itself, the page copies a frame this often, only to show which way is up. */
const REFERENCE_MS = 1000;
/** A track that has given nothing by this many of those is given up, and the page's frames are used. */
const REFERENCES_IN_VAIN = 2;

type Image = VideoFrame | ImageBitmap;

/** The worker's end of the ways in which frames come. It passes them on one at a time. */
export class FrameIntake {
  readonly orientation = new Orientation();
  private readonly copier = new FrameCopier();
  private lent: { track: MediaStreamTrack; references: number } | undefined;
  private stream: ReadableStreamDefaultReader<VideoFrame> | undefined;
  private hasStreamed = false;

  constructor(
    private readonly analyse: (image: Image, stamp: number) => Promise<void>,
    private readonly timer: Timer,
  ) {}

  /** The stream buffers one frame, so each read gives the newest. */
  async drain(frames: ReadableStream<VideoFrame>): Promise<void> {
    const stream = (this.stream = frames.getReader());
    for (let next = await stream.read(); !next.done; next = await stream.read()) {
      this.hasStreamed = true;
      await this.analyse(next.value, next.value.timestamp / 1000);
    }
  }

  async borrow(track: MediaStreamTrack): Promise<void> {
    const frames = streamFrames(track);
    if (!frames) return track.stop();
    this.lent = { track, references: 0 };
    await this.drain(frames);
  }

  /** Of the page's frames. Resolves when another is wanted. */
  async take(image: Image, stamp: number): Promise<void> {
    if (this.lent && !this.hasStreamed && this.lent.references++ >= REFERENCES_IN_VAIN) {
      this.lent.track.stop();
      this.lent = undefined;
      await this.stream?.cancel();
    }
    if (!this.lent) return this.analyse(image, stamp);
    this.orientation.show(await this.copier.copy(image));
    await this.timer.sleep(REFERENCE_MS);
  }
}
