import type { Size } from '../core/math';
import { resolutionFor } from '../core/viewport';
import type { Clip, Cue, Shot } from './clip';
import { Highlights } from './highlights';

/** The second is for pictures so grainy that six seconds of them would not fit in their memory. */
const JPEG_QUALITY = { usual: 0.8, whenFull: 0.55 };
const MOST_PHOTOS = 24;

/** What is being filmed. `paint` works in CSS pixels of the viewport. */
export interface RecordingSource {
  /** Comes one frame before each `paint`. */
  prepare(): void;
  paint(context: CanvasRenderingContext2D): void;
  notes(): Pick<Shot, 'scores' | 'caption' | 'music'>;
  /** How large and how frequent the pictures may be. */
  size(): { lines: number; fps: number };
}

/** Films a round into memory, as small JPEGs, and keeps its best moment. */
export class Recorder {
  /** Shots that a game has asked to keep, as data: URLs. */
  photos: string[] = [];
  private isPhotoWanted = false;
  private highlights: Highlights | undefined;
  private time = 0;
  private dueAt = 0;
  /** A shot is prepared on one frame, painted on the next and encoded on the third, so that none of them is late. */
  private isPrepared = false;
  private painted: Omit<Shot, 'jpeg'> | undefined;
  private readonly canvas = document.createElement('canvas');

  constructor(
    private readonly viewport: Size,
    private readonly source: RecordingSource,
  ) {}

  get bytes(): number {
    return this.highlights?.bytes ?? 0;
  }

  start(): void {
    this.highlights = new Highlights();
    this.time = this.dueAt = 0;
  }

  /** Returns the best clip, and forgets the rest. */
  stop(): Clip | undefined {
    const clip = this.highlights?.finish();
    this.highlights = this.painted = undefined;
    this.isPrepared = this.isPhotoWanted = false;
    this.photos = [];
    this.canvas.width = 0;
    return clip;
  }

  /** Forgets what has been filmed so far, and goes on if it was filming. */
  retake(): void {
    if (!this.highlights) return;
    this.stop();
    this.start();
  }

  /** Keeps the next shot. */
  takePhoto(): void {
    this.isPhotoWanted = this.photos.length < MOST_PHOTOS;
  }

  cue(cue: Cue): void {
    this.highlights?.addCue(cue, this.time);
  }

  /** Call on each frame of play, just after it is drawn: a WebGL canvas can be read only then. */
  update(elapsedMs: number): void {
    const { highlights, painted } = this;
    if (!highlights) return;
    const size = this.source.size();
    this.time += elapsedMs;
    if (painted) this.keep(painted, highlights);
    if (this.isPrepared) {
      this.isPrepared = false;
      this.paint(size.lines);
      this.painted = { time: this.time, ...this.source.notes() };
    } else if (this.time >= this.dueAt) {
      this.dueAt = Math.max(this.dueAt + 1000 / size.fps, this.time);
      this.isPrepared = true;
      this.source.prepare();
    }
  }

  private keep(painted: Omit<Shot, 'jpeg'>, highlights: Highlights): void {
    const jpeg = this.canvas.toDataURL('image/jpeg', JPEG_QUALITY[highlights.isFull ? 'whenFull' : 'usual']);
    highlights.addShot({ ...painted, jpeg });
    if (this.isPhotoWanted) this.photos.push(jpeg);
    this.isPhotoWanted = false;
    this.painted = undefined;
  }

  private paint(lines: number): void {
    const { canvas, viewport } = this;
    const scale = resolutionFor(lines, viewport, devicePixelRatio);
    const [width, height] = [Math.ceil(viewport.width * scale), Math.ceil(viewport.height * scale)];
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    const context = canvas.getContext('2d', { alpha: false });
    if (!context) return;
    context.setTransform(width / viewport.width, 0, 0, height / viewport.height, 0, 0);
    this.source.paint(context);
  }
}
