import { lerp, settle, type ScreenPoint } from '../../core/math';
import type { Drag } from './drag';
import type { Scroller } from './scrollers';

/** The hand's speed is its mean over the first time, and a glide goes as far as that speed would in the second. */
const MOMENTUM = { memoryMs: 120, carriesMs: 300 };
const GLIDE_MS = { free: 300, snapping: 110 };
/** A pull of this share of a snapping row means the next slide, though the first is still nearer. */
const MEANS_NEXT = 0.15;

/** Pulls one axis of a scroller along with a hand, and then lets it glide to rest, or to where it snaps. */
export class Scrolling implements Drag {
  isDone = false;
  private readonly start: number;
  private readonly resnap: () => void;
  private last: number;
  private speed = 0;
  /** Less than a pixel, which the browser would drop. */
  private owed = 0;
  private glide: { left: number; ms: number } | undefined;

  constructor(
    readonly scroller: Scroller,
    from: ScreenPoint,
  ) {
    this.start = scroller.position;
    this.last = from[scroller.axis];
    this.resnap = unsnap(scroller.element);
  }

  move(to: ScreenPoint, elapsedMs: number): void {
    const pixels = this.last - to[this.scroller.axis];
    this.last -= pixels;
    this.speed = lerp(this.speed, pixels / Math.max(elapsedMs, 1), settle(elapsedMs, MOMENTUM.memoryMs));
    this.scrollBy(pixels);
  }

  end(): void {
    const { scroller, start } = this;
    const { position } = scroller;
    const aim = position + this.speed * MOMENTUM.carriesMs;
    // The browser is asked where it would snap, and everything is put back before it paints.
    this.resnap();
    const isSnapping = snaps(scroller.element);
    scroller.scrollTo(aim);
    if (isSnapping && Math.abs(scroller.position - start) < 1 && Math.abs(aim - start) > MEANS_NEXT * scroller.shown)
      scroller.scrollBy(aim - start);
    this.glide = { left: scroller.position - position, ms: isSnapping ? GLIDE_MS.snapping : GLIDE_MS.free };
    unsnap(scroller.element);
    scroller.scrollTo(position);
  }

  /** Call on each frame. */
  update(elapsedMs: number): void {
    const { glide } = this;
    if (!glide) return;
    const pixels = glide.left * settle(elapsedMs, glide.ms);
    glide.left -= pixels;
    this.scrollBy(pixels);
    if (Math.abs(glide.left) < 2) this.stop();
  }

  stop(): void {
    if (!this.isDone) this.resnap();
    this.isDone = true;
    this.glide = undefined;
  }

  private scrollBy(pixels: number): void {
    const whole = Math.trunc((this.owed += pixels));
    this.owed -= whole;
    if (whole !== 0) this.scroller.scrollBy(whole);
  }
}

function snaps(element: Element): boolean {
  return getComputedStyle(element).scrollSnapType !== 'none';
}

/** Snapping would undo each small step. Returns a function that brings it back. */
function unsnap(element: Element): () => void {
  if (!snaps(element)) return () => undefined;
  const { style } = element as HTMLElement;
  const own = style.scrollSnapType;
  style.setProperty('scroll-snap-type', 'none', 'important');
  return () => style.setProperty('scroll-snap-type', own);
}
