import { lerp, type Size } from '../core/math';
import type { Clip, Cue, Shot } from './clip';
import { Highlights } from './highlights';

/** From the richest down. A machine without the room moves down, and tries one up again with each round. */
const LEVELS = [
  { lines: 540, fps: 24 },
  { lines: 360, fps: 15 },
  { lines: 288, fps: 10 },
  { lines: 216, fps: 6 },
  { lines: 180, fps: 3 },
];
/** The share of the page's time that recording may take, judged over this many shots. */
const BUDGET = { share: 0.13, shots: 20 };
const JPEG_QUALITY = 0.8;

/** What is being filmed. `paint` works in CSS pixels of the viewport. */
export interface Subject {
  paint(context: CanvasRenderingContext2D): void;
  notes(): Pick<Shot, 'scores' | 'caption'>;
  /** The game is short of time already. */
  isStrained(): boolean;
}

/** Films a round into memory, as small JPEGs, and keeps its best moment. */
export class Recorder {
  private highlights: Highlights | undefined;
  private level: number;
  private readonly richest: number;
  private time = 0;
  private dueAt = 0;
  private costMs = 0;
  private shotsAtLevel = 0;
  /** Painted on one frame and encoded on the next, so that neither frame is late. */
  private painted: (Omit<Shot, 'jpeg'> & { costMs: number }) | undefined;
  private readonly canvas = document.createElement('canvas');

  constructor(
    private readonly viewport: Size,
    private readonly subject: Subject,
    hasGpu: boolean,
  ) {
    this.level = this.richest = hasGpu ? 0 : 1;
  }

  get bytes(): number {
    return this.highlights?.bytes ?? 0;
  }

  start(): void {
    this.highlights = new Highlights();
    this.time = this.dueAt = this.shotsAtLevel = 0;
    this.level = Math.max(this.richest, this.level - 1);
  }

  /** Returns the best clip, and forgets the rest. */
  stop(): Clip | undefined {
    const clip = this.highlights?.finish();
    this.highlights = this.painted = undefined;
    this.canvas.width = 0;
    return clip;
  }

  cue(cue: Cue): void {
    this.highlights?.addCue(cue, this.time);
  }

  /** Call on each frame of play, just after it is drawn: a WebGL canvas can be read only then. */
  update(elapsedMs: number): void {
    const { highlights, painted } = this;
    if (!highlights) return;
    const startedAt = performance.now();
    this.time += elapsedMs;
    if (painted) {
      this.painted = undefined;
      highlights.addShot({ ...painted, jpeg: this.canvas.toDataURL('image/jpeg', JPEG_QUALITY) });
      this.keepToBudget(painted.costMs + performance.now() - startedAt, highlights.isFull);
    } else if (this.time >= this.dueAt) {
      this.dueAt = Math.max(this.dueAt + 1000 / LEVELS[this.level].fps, this.time);
      this.paint();
      this.painted = { time: this.time, ...this.subject.notes(), costMs: performance.now() - startedAt };
    }
  }

  private paint(): void {
    const { canvas, viewport } = this;
    const scale = Math.min(
      devicePixelRatio,
      (LEVELS[this.level].lines * (4 / 3)) / Math.sqrt(viewport.width * viewport.height),
    );
    const [width, height] = [Math.ceil(viewport.width * scale), Math.ceil(viewport.height * scale)];
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    const context = canvas.getContext('2d', { alpha: false });
    if (!context) return;
    context.setTransform(width / viewport.width, 0, 0, height / viewport.height, 0, 0);
    this.subject.paint(context);
  }

  private keepToBudget(costMs: number, isFull: boolean): void {
    this.costMs = lerp(this.costMs, Math.min(costMs, 40), 1 / Math.min(++this.shotsAtLevel, BUDGET.shots));
    const isOver = (this.costMs * LEVELS[this.level].fps) / 1000 > BUDGET.share || isFull;
    if (this.shotsAtLevel < BUDGET.shots || !(isOver || this.subject.isStrained())) return;
    this.level = Math.min(this.level + 1, LEVELS.length - 1);
    this.shotsAtLevel = 0;
  }
}
