import { RESTING, type BlockedSpots } from '../../input/blocked-spots';
import type { ScreenPoint } from '../../core/math';
import type { Cursor } from '../../input/cursor';
import { Dwell } from '../../input/dwell';
import type { Mark } from '../overlay';
import { DragAndDrop } from './drag-and-drop';
import type { PagePointer } from './pointer';
import { Press, type Shared } from './press';
import { clickableAt, elementAt } from './targets';

/** `:hover` cannot be set by a script, so a page styles this instead. */
const HOVER_ATTRIBUTE = 'data-hand-hover';
/** A rest holds the button down as long as a mouse's click does, so that the page can answer the press first. */
const REST_HOLD_MS = 50;
/** These have many places to press, so a hand that has moved within one may press it again. */
const SURFACES = 'canvas, input[type="range"], input[type="number"], select[multiple], select[size]';

/** What one hand does to the page: it hovers, rests to click, and pinches to press. */
export class PageHand {
  hovered: Element | undefined;
  private readonly dwell: Dwell<Element>;
  private press: Press | undefined;
  /** Of a press by resting. */
  private holdMs: number | undefined;
  private before: ScreenPoint | undefined;

  constructor(
    readonly cursor: Cursor,
    private readonly pointer: PagePointer,
    dwellMs: number,
    private readonly blocked: BlockedSpots,
    private readonly shared: Shared,
  ) {
    this.dwell = new Dwell(dwellMs, RESTING.slipMs);
  }

  get mark(): Mark {
    const { press, cursor } = this;
    const load = press?.drag instanceof DragAndDrop ? press.drag.source.textContent?.trim().slice(0, 40) : undefined;
    return { at: press?.at ?? cursor, isPressed: press !== undefined, progress: this.dwell.progress, load };
  }

  pinch({ x, y }: ScreenPoint): void {
    if (this.press) this.letGo();
    this.dwell.spend(this.targetAt({ x, y }));
    this.press = new Press({ x, y }, this.pointer, this.shared);
  }

  update(elapsedMs: number): void {
    const { cursor, press, dwell, blocked } = this;
    if (press && this.holdMs !== undefined) return (this.holdMs -= elapsedMs) < 0 ? this.letGo() : undefined;
    if (press) return cursor.pressed ? press.move(cursor, elapsedMs) : this.letGo();
    const at = { x: cursor.x, y: cursor.y };
    if (!this.shared.list) this.pointer.moveTo(at);
    this.hover(this.targetAt(at));
    this.before = at;
    const isFree = !blocked.holds(cursor, (place) => this.targetAt(place) !== this.hovered);
    const target = isFree || !this.hovered?.matches(SURFACES) ? this.hovered : undefined;
    if (!dwell.update(target, elapsedMs, isFree && cursor.pointer.drift < RESTING.speed)) return;
    this.press = new Press(at, this.pointer, this.shared);
    this.holdMs = REST_HOLD_MS;
  }

  end(): void {
    this.press?.end(this.holdMs === undefined);
    this.hover(undefined);
    this.pointer.leave();
  }

  /** While a `<select>` is open, the whole page beside its list is one button that closes it. */
  private targetAt(point: ScreenPoint): Element | undefined {
    const { list } = this.shared;
    const element = elementAt(point);
    if (!list) return clickableAt(element);
    if (!list.contains(element)) return document.documentElement;
    return list.offers(element) ? element : undefined;
  }

  /** Whatever comes to lie under the finger now is not clicked until the finger has moved. */
  private letGo(): void {
    const { press } = this;
    this.press = this.holdMs = undefined;
    this.blocked.add(this.cursor);
    press?.end(false);
  }

  private hover(element: Element | undefined): void {
    const { hovered, before, blocked, cursor } = this;
    if (element === hovered) return;
    // If it is also where the finger just was, then it came to the finger, and not the finger to it.
    if (element && before && this.targetAt(before) === element) blocked.add(cursor);
    hovered?.removeAttribute(HOVER_ATTRIBUTE);
    if (element !== document.documentElement) element?.setAttribute(HOVER_ATTRIBUTE, '');
    this.hovered = element;
  }
}
