import type { Size } from '../../src/js/core/math';
import { resolutionFor } from '../../src/js/core/viewport';
import type { Budget } from '../../src/js/engine/budget/budget';
import { paceFrames, type FrameStep } from '../../src/js/engine/frame-pacer';
import type { PageTimer } from '../../src/js/tracking/shared/timer';
import { COMPOSITOR_SHARES, COSTS } from './machines';
import type { Scheduler } from './scheduler';
import type { Thread } from './thread';

/** A little under 60 Hz's, so that the screen's frames drift against the camera's, as real ones do. */
const REFRESH_MS = 16.6;
/** The page draws one frame while the compositor shows the last, and then waits. */
const MOST_IN_FLIGHT = 2;

/** What a frame shows besides the game. */
export interface Extras {
  hasVideo: boolean;
  isRecording: boolean;
}

/** The page's thread and the compositor. Nothing is painted, but each frame is charged what painting it would cost. */
export class VirtualScreen {
  readonly page: Thread;
  readonly timer: PageTimer;
  private readonly compositor: Thread;
  private readonly waiting: (() => void)[] = [];
  private onFrame: FrameStep | undefined;
  /** The newest refresh that the page has not begun a frame for. */
  private dueAt: number | undefined;
  private lastAt = 0;
  private isDrawing = false;
  private inFlight = 0;

  constructor(
    private readonly scheduler: Scheduler,
    private readonly size: Size,
    private readonly budget: Budget,
  ) {
    this.page = scheduler.addThread();
    this.compositor = scheduler.addThread(COMPOSITOR_SHARES);
    this.timer = {
      ...this.page.timer,
      nextFrame: () => new Promise<void>((resolve) => this.waiting.push(resolve)),
      isHidden: () => false,
    };
  }

  /** Runs `step` on each frame that the budget allows, and `drawn` once that frame has been paid for. */
  start(step: (now: number, elapsedMs: number) => Extras, drawn: () => void): void {
    const frame: FrameStep = (now, elapsedMs) => {
      this.charge(step(now, elapsedMs), elapsedMs);
      this.page.afterWork(drawn);
    };
    this.onFrame = paceFrames(frame, () => this.budget.frameGapMs, this.timer.now);
    this.scheduler.every(REFRESH_MS, (time) => {
      this.dueAt = time;
      this.beginFrame();
    });
  }

  private beginFrame(): void {
    const { page, dueAt } = this;
    if (dueAt === undefined || this.isDrawing || this.inFlight >= MOST_IN_FLIGHT) return;
    this.dueAt = undefined;
    this.isDrawing = true;
    page.post(() => {
      this.onFrame?.(dueAt, dueAt - this.lastAt);
      this.lastAt = dueAt;
      for (const resolve of this.waiting.splice(0)) resolve();
      page.afterWork(() => {
        this.isDrawing = false;
        this.beginFrame();
      });
    });
  }

  private charge({ hasVideo, isRecording }: Extras, elapsedMs: number): void {
    const { page, compositor } = this;
    const { level, replay } = this.budget;
    const [canvas, screen] = [this.megapixels(level.lines), this.megapixels(Infinity)];
    // The recorder spreads each of its pictures over three frames.
    const recorded = isRecording ? (this.megapixels(replay.lines) * replay.fps * elapsedMs) / 1000 : 0;
    page.spend(COSTS.page.frame + COSTS.page.perMegapixel * canvas + COSTS.page.perReplayMegapixel * recorded);
    this.inFlight++;
    page.send(compositor, () => {
      const { frame, perMegapixel, perVideoMegapixel } = COSTS.compositor;
      compositor.spend(frame + perMegapixel * canvas + (hasVideo ? perVideoMegapixel * screen : 0));
      compositor.afterWork(() => {
        this.inFlight--;
        this.beginFrame();
      });
    });
  }

  private megapixels(lines: number): number {
    const { size } = this;
    return (size.width * size.height * resolutionFor(lines, size, 1) ** 2) / 1e6;
  }
}
