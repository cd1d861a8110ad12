import type { Size } from '../core/math';
import { resolutionFor } from '../core/viewport';
import type { Clip, Cue, Shot } from './clip';
import { Highlights } from './highlights';
import { Richness } from './richness';

const JPEG_QUALITY = 0.8;
const MOST_PHOTOS = 24;

/** What is being filmed. `paint` works in CSS pixels of the viewport. */
export interface Subject {
  /** Comes one frame before each `paint`. */
  prepare(): void;
  paint(context: CanvasRenderingContext2D): void;
  notes(): Pick<Shot, 'scores' | 'caption' | 'music'>;
  /** The share of the game's frames that are late. */
  load(): number;
}

/** Films a round into memory, as small JPEGs, and keeps its best moment. */
export class Recorder {
  /** Shots that a game has asked to keep, as data: URLs. */
  photos: string[] = [];
  private isPhotoWanted = false;
  private highlights: Highlights | undefined;
  private readonly richness: Richness;
  private time = 0;
  private dueAt = 0;
  /** A shot is prepared on one frame, painted on the next and encoded on the third, so that none of them is late. */
  private isPrepared = false;
  private painted: Omit<Shot, 'jpeg'> | undefined;
  /** Of the shot that is under way, so far. */
  private costMs = 0;
  private readonly canvas = document.createElement('canvas');

  constructor(
    private readonly viewport: Size,
    private readonly subject: Subject,
    hasGpu: boolean,
  ) {
    this.richness = new Richness(hasGpu);
  }

  get bytes(): number {
    return this.highlights?.bytes ?? 0;
  }

  start(): void {
    this.highlights = new Highlights();
    this.time = this.dueAt = this.costMs = 0;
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
    this.time += elapsedMs;
    if (painted) {
      this.painted = undefined;
      this.charge(() => {
        const jpeg = this.canvas.toDataURL('image/jpeg', JPEG_QUALITY);
        highlights.addShot({ ...painted, jpeg });
        if (this.isPhotoWanted) this.photos.push(jpeg);
        this.isPhotoWanted = false;
      });
      this.richness.noteShot(this.costMs, this.subject.load(), highlights.isFull);
      this.costMs = 0;
    }
    if (this.isPrepared) {
      this.isPrepared = false;
      this.charge(() => this.paint());
      this.painted = { time: this.time, ...this.subject.notes() };
    } else if (this.time >= this.dueAt) {
      this.dueAt = Math.max(this.dueAt + 1000 / this.richness.level.fps, this.time);
      this.isPrepared = true;
      this.charge(() => this.subject.prepare());
    }
  }

  private charge(work: () => void): void {
    const startedAt = performance.now();
    work();
    this.costMs += performance.now() - startedAt;
  }

  private paint(): void {
    const { canvas, viewport } = this;
    const scale = resolutionFor(this.richness.level.lines, viewport, devicePixelRatio);
    const [width, height] = [Math.ceil(viewport.width * scale), Math.ceil(viewport.height * scale)];
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    const context = canvas.getContext('2d', { alpha: false });
    if (!context) return;
    context.setTransform(width / viewport.width, 0, 0, height / viewport.height, 0, 0);
    this.subject.paint(context);
  }
}
