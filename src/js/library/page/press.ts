import { distance, type ScreenPoint } from '../../core/math';
import { choosing, isDropDown } from '../controls/choice';
import type { SelectList } from '../controls/select-list';
import { Sliding } from '../controls/slider';
import { spin } from '../controls/spinner';
import type { Drag } from './drag';
import { DragAndDrop } from './drag-and-drop';
import { claimOn } from './drag-claim';
import type { PagePointer, PressResponse } from './pointer';
import { scrollerAt, type Scroller } from './scrollers';
import { closest, elementAt, isDisabled } from './targets';

/** A pointer that was still settling on its aim gets this long to arrive; and a page gets this long to answer a move. */
const WAIT_MS = { settling: 120, answer: 70 };

/** What the hands on a page share. */
export interface Shared {
  /** Pixels that a closed hand must move before it drags instead of clicking. */
  readonly slop: number;
  list: SelectList | undefined;
  openList(select: HTMLSelectElement): void;
  scroll(scroller: Scroller, from: ScreenPoint): Drag;
}

/** One press, from closing the hand to opening it: a click, or a drag of the page's own, a slider's, HTML's or a scroll. */
export class Press {
  /** Where the page is told that it is. */
  at: ScreenPoint;
  drag: Drag | 'page' | undefined;
  private readonly on: Element;
  private readonly reception: PressResponse = 'default';
  /** While a `<select>` is open, the page hears nothing. */
  private readonly list: SelectList | undefined;
  private readonly slider: Sliding | undefined;
  private readonly choose: (() => void) | undefined;
  private trial: { box: DOMRect; until: number } | undefined;
  private heldMs = 0;

  constructor(
    private readonly start: ScreenPoint,
    private readonly pointer: PagePointer,
    private readonly shared: Shared,
  ) {
    this.at = start;
    this.list = shared.list;
    if (!this.list) pointer.moveTo(start);
    const on = (this.on = elementAt(start));
    if (this.list) return;
    // Before the press, since some browsers work these for it, in their own way.
    if (on instanceof HTMLInputElement && on.type === 'range' && !isDisabled(on)) this.slider = new Sliding(on);
    if (on instanceof HTMLOptionElement && !isDisabled(on)) this.choose = choosing(on);
    this.reception = pointer.down();
    if (this.reception !== 'default' || isDisabled(on)) return;
    this.slider?.move(start);
    if (on instanceof HTMLInputElement && on.type === 'number') spin(on, start);
    const select = closest<HTMLSelectElement>(on, 'select');
    if (select && isDropDown(select)) shared.openList(select);
  }

  move(to: ScreenPoint, elapsedMs: number): void {
    this.heldMs += elapsedMs;
    const isUnderWay = this.drag ?? this.trial;
    if (!isUnderWay && (this.heldMs < WAIT_MS.settling || distance(this.start, to) < this.shared.slop)) return;
    this.at = { x: to.x, y: to.y };
    this.drag ??= this.decide(to);
    if (this.drag !== 'page') return this.drag?.move(to, elapsedMs);
    if (!this.list) this.pointer.moveTo(to);
    if (this.reception === 'default') this.slider?.move(to);
  }

  end(isLost: boolean): void {
    const { drag, list, pointer } = this;
    if (drag && drag !== 'page') return drag.end(isLost);
    if (list) return isLost ? undefined : list.pick(elementAt(this.at));
    if (this.reception === 'default' && !drag && !isLost) this.choose?.();
    if (isLost) pointer.cancel();
    else pointer.up();
    this.slider?.end();
  }

  /** Undefined while the page is still being tried. */
  private decide(to: ScreenPoint): Drag | 'page' | undefined {
    const { start, on, pointer, list, reception } = this;
    if (this.slider || (list && !list.contains(on)) || (!list && this.shared.list)) return 'page';
    const source = reception === 'default' && !this.trial ? closest(on, '[draggable="true"]') : undefined;
    const carried = source && new DragAndDrop(source, start);
    if (carried?.start()) {
      pointer.cancel(true);
      return carried;
    }
    const axis = Math.abs(to.x - start.x) > Math.abs(to.y - start.y) ? 'x' : 'y';
    const claim = pointer.isCaptured ? 'page' : claimOn(on, axis, reception);
    const verdict = claim === 'unsure' ? this.tryPage(to) : claim;
    if (verdict !== 'scroll') return verdict;
    const scroller = scrollerAt(on, axis, Math.sign(start[axis] - to[axis]));
    if (!scroller) return 'page';
    pointer.cancel();
    return this.shared.scroll(scroller, start);
  }

  /** Sends moves for a moment. Drag code prevents their default, or moves what was pressed. */
  private tryPage(to: ScreenPoint): 'page' | 'scroll' | undefined {
    const { on, list, shared } = this;
    if (list) return 'scroll';
    const { box, until } = (this.trial ??= { box: on.getBoundingClientRect(), until: this.heldMs + WAIT_MS.answer });
    if (!this.pointer.moveTo(to)) return 'page';
    if (distance(box, on.getBoundingClientRect()) > shared.slop / 2) return 'page';
    return this.heldMs > until ? 'scroll' : undefined;
  }
}
