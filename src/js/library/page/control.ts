import { retain, type ScreenPoint } from '../../core/math';
import type { Viewport } from '../../core/viewport';
import { BlockedSpots } from '../../input/blocked-spots';
import type { Cursor } from '../../input/cursor';
import type { Cursors } from '../../input/cursors';
import { SelectList } from '../controls/select-list';
import type { Mark } from '../overlay';
import type { Drag } from './drag';
import { PageHand } from './hand';
import { Mouse } from './mouse';
import { PagePointer } from './pointer';
import type { Shared } from './press';
import type { Scroller } from './scrollers';
import { Scrolling } from './scrolling';

/** In units. */
const DRAG_SLOP = 0.04;

/** Clear of the ids that browsers give the mouse and the first touches. */
export function pointerIdOf({ id }: Cursor): number {
  return 1000 + id;
}

/** Gives each cursor a hand on the page, for as long as it lasts, and keeps what outlasts a hand. */
export class PageControl implements Shared {
  list: SelectList | undefined;
  private readonly hands = new Map<Cursor, PageHand>();
  private readonly mouse = new Mouse();
  private readonly blocked: BlockedSpots;
  private readonly scrollings: Scrolling[] = [];

  constructor(
    private readonly cursors: Cursors,
    private readonly viewport: Viewport,
    private readonly dwellMs: number,
  ) {
    this.blocked = new BlockedSpots(viewport);
    cursors.pressed.on(({ cursor, aim }) => this.hands.get(cursor)?.pinch(aim));
  }

  get slop(): number {
    return DRAG_SLOP * this.viewport.unit;
  }

  markOf(cursor: Cursor): Mark | undefined {
    return this.hands.get(cursor)?.mark;
  }

  openList(select: HTMLSelectElement): void {
    select.focus({ preventScroll: true });
    this.list = new SelectList(select);
  }

  scroll(scroller: Scroller, from: ScreenPoint): Drag {
    const { element, position } = scroller;
    for (const each of this.scrollings) if (each.scroller.element === element) each.stop();
    const axes = [scroller, scroller.crossing].filter(({ isFree }) => isFree).map((each) => new Scrolling(each, from));
    // A glide that is caught must not jump to its slide first.
    scroller.scrollTo(position);
    this.scrollings.push(...axes);
    return {
      move: (to, elapsedMs) => axes.forEach((each) => each.move(to, elapsedMs)),
      end: () => axes.forEach((each) => each.end()),
    };
  }

  update(elapsedMs: number): void {
    const { hands, blocked, scrollings } = this;
    if (!this.list?.isOpen) this.list = undefined;
    for (const [cursor, hand] of hands) if (cursor.hasEnded && hands.delete(cursor)) hand.end();
    for (const cursor of this.cursors.all) {
      if (cursor.hasEnded || hands.has(cursor)) continue;
      hands.set(
        cursor,
        new PageHand(cursor, new PagePointer(pointerIdOf(cursor), this.mouse), this.dwellMs, blocked, this),
      );
    }
    blocked.update([...hands.values()], elapsedMs);
    for (const hand of hands.values()) hand.update(elapsedMs);
    this.list?.update([...hands.values()].map(({ hovered }) => hovered));
    for (const scrolling of scrollings) scrolling.update(elapsedMs);
    retain(scrollings, ({ isDone }) => !isDone);
  }

  stop(): void {
    for (const hand of this.hands.values()) hand.end();
    this.hands.clear();
    for (const scrolling of this.scrollings) scrolling.stop();
    this.list?.close();
  }
}
