import { copyPoint, distance, type ScreenPoint } from '../core/math';
import type { Viewport } from '../core/viewport';
import type { Cursor } from '../input/cursor';
import { Dwell } from '../input/dwell';
import { RESTING, type Anchors } from '../input/anchors';
import { PagePointer, pointerIdOf } from './page-pointer';
import { clickableAt, scrollerAt } from './targets';

/** Units that a closed hand must move before it drags instead of clicking. */
const DRAG_SLOP = 0.05;
/** `:hover` cannot be set by a script, so a page styles this instead. */
const HOVER_ATTRIBUTE = 'data-hand-hover';

interface Grip {
  start: ScreenPoint;
  last: ScreenPoint;
  mayScroll: boolean;
  isDragging: boolean;
  scroller?: Element;
}

/** What one hand does to the page: rests to click, and pinches to press, drag or scroll. */
export class PageHand {
  readonly dwell: Dwell<Element>;
  private readonly pointer: PagePointer;
  private hovered: Element | undefined;
  private grip: Grip | undefined;

  constructor(
    readonly cursor: Cursor,
    isPrimary: boolean,
    dwellMs: number,
    private readonly viewport: Viewport,
    private readonly anchors: Anchors,
  ) {
    this.dwell = new Dwell(dwellMs, RESTING.slipMs);
    this.pointer = new PagePointer(pointerIdOf(cursor), isPrimary);
  }

  press({ x, y }: ScreenPoint): void {
    this.pointer.moveTo({ x, y });
    this.dwell.spend(this.pointer.over && clickableAt(this.pointer.over));
    this.grip = { start: { x, y }, last: { x, y }, mayScroll: this.pointer.down(), isDragging: false };
  }

  update(elapsedMs: number): void {
    const { cursor, pointer, grip, dwell } = this;
    if (grip) return cursor.pressed ? this.drag(grip) : this.letGo(grip);
    pointer.moveTo(cursor);
    this.hover(pointer.over && clickableAt(pointer.over));
    const isFree = !this.anchors.holds(cursor);
    // A canvas is one element with many buttons, so there it is enough to have moved on.
    const target = isFree || !(this.hovered instanceof HTMLCanvasElement) ? this.hovered : undefined;
    if (!dwell.update(target, elapsedMs, isFree && cursor.pointer.stroke.speed < RESTING.speed)) return;
    pointer.down();
    this.letGo({ isDragging: false });
  }

  end(): void {
    this.hover(undefined);
    this.pointer.leave();
  }

  private drag(grip: Grip): void {
    const { cursor, pointer } = this;
    if (!grip.isDragging) {
      if (distance(grip.start, cursor) < DRAG_SLOP * this.viewport.unit) return;
      grip.isDragging = true;
      const axis = Math.abs(cursor.x - grip.start.x) > Math.abs(cursor.y - grip.start.y) ? 'x' : 'y';
      grip.scroller =
        grip.mayScroll && !pointer.captor && pointer.downOn ? scrollerAt(pointer.downOn, axis) : undefined;
      if (grip.scroller) pointer.cancel();
    }
    if (grip.scroller)
      grip.scroller.scrollBy({ left: grip.last.x - cursor.x, top: grip.last.y - cursor.y, behavior: 'instant' });
    else pointer.moveTo(cursor);
    copyPoint(grip.last, cursor);
  }

  /** Whatever comes to lie under the finger now is not clicked until the finger has moved. */
  private letGo({ isDragging }: Pick<Grip, 'isDragging'>): void {
    this.grip = undefined;
    this.anchors.add(this.cursor);
    if (this.pointer.downOn) this.pointer.up(!isDragging);
  }

  private hover(element: Element | undefined): void {
    if (element === this.hovered) return;
    this.hovered?.removeAttribute(HOVER_ATTRIBUTE);
    element?.setAttribute(HOVER_ATTRIBUTE, '');
    this.hovered = element;
  }
}
