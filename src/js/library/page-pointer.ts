import { copyPoint, type ScreenPoint } from '../core/math';
import type { Cursor } from '../input/cursor';
import { elementAt, isDisabled, lineage } from './targets';

/** Clear of the ids that browsers give the mouse and the first touches. */
export function pointerIdOf({ id }: Cursor): number {
  return 1000 + id;
}

/** Sends one pointer's events to the page, in the order that a mouse's come. */
export class PagePointer {
  readonly at: ScreenPoint = { x: NaN, y: NaN };
  over: Element | undefined;
  /** Where it went down, until it comes up. */
  downOn: Element | undefined;
  captor: Element | undefined;
  private readonly movement = { movementX: 0, movementY: 0 };

  constructor(
    private readonly pointerId: number,
    private readonly isPrimary: boolean,
  ) {}

  moveTo(point: ScreenPoint): void {
    const hasMoved = point.x !== this.at.x || point.y !== this.at.y;
    Object.assign(this.movement, { movementX: point.x - this.at.x || 0, movementY: point.y - this.at.y || 0 });
    copyPoint(this.at, point);
    this.cross(this.captor?.isConnected ? this.captor : elementAt(point));
    if (hasMoved) this.send(this.over, 'pointermove');
  }

  /** Returns false if the page has taken the press for itself. */
  down(): boolean {
    this.downOn = this.over;
    for (const element of lineage(this.over)) this.offerCapture(element);
    return this.send(this.over, 'pointerdown');
  }

  up(mayClick: boolean): void {
    const { downOn, over, captor } = this;
    this.release('pointerup');
    const target = captor ?? lineage(over).find((element) => lineage(downOn).includes(element));
    if (!mayClick || !target || isDisabled(target)) return;
    const focusable = lineage(target).find((element) => (element as HTMLElement).tabIndex >= 0);
    (focusable as HTMLElement | undefined)?.focus({ preventScroll: true });
    this.send(target, 'click');
  }

  cancel(): void {
    if (this.downOn) this.release('pointercancel');
  }

  leave(): void {
    this.cancel();
    this.cross(undefined);
  }

  private release(type: string): void {
    const offered = lineage(this.downOn);
    this.downOn = undefined;
    this.send(this.over, type);
    this.capture(undefined);
    for (const element of offered) for (const name of CAPTURE_METHODS) delete (element as Partial<Element>)[name];
  }

  private cross(next: Element | undefined): void {
    const previous = this.over;
    if (next === previous) return;
    this.over = next;
    const [left, entered] = [lineage(previous), lineage(next)];
    this.send(previous, 'pointerout', next);
    for (const element of left) if (!entered.includes(element)) this.send(element, 'pointerleave', next);
    this.send(next, 'pointerover', previous);
    for (const element of entered.reverse()) if (!left.includes(element)) this.send(element, 'pointerenter', previous);
  }

  /** Drag code asks for pointer capture, which throws for a pointer that the browser does not know. So it is lent, for one press. */
  private offerCapture(element: Element): void {
    const own: Pick<Element, (typeof CAPTURE_METHODS)[number]> = {
      setPointerCapture: () => this.capture(element),
      releasePointerCapture: () => this.capture(undefined),
      hasPointerCapture: () => this.captor === element,
    };
    for (const name of CAPTURE_METHODS) {
      const others = element[name].bind(element);
      Object.assign(element, { [name]: (id: number) => (id === this.pointerId ? own[name](id) : others(id)) });
    }
  }

  private capture(element: Element | undefined): void {
    const { captor } = this;
    if (element === captor) return;
    this.captor = element;
    this.send(captor, 'lostpointercapture');
    this.send(element, 'gotpointercapture');
  }

  private send(target: Element | undefined, type: string, relatedTarget?: Element): boolean {
    const travels = !/enter|leave/.test(type);
    const init: PointerEventInit = {
      ...this.movement,
      bubbles: travels,
      composed: travels,
      cancelable: travels,
      view: window,
      relatedTarget,
      clientX: this.at.x,
      clientY: this.at.y,
      pointerId: this.pointerId,
      isPrimary: this.isPrimary,
      // A hand hovers, as a mouse does, and libraries such as Pixi give hover and clicks to no unknown type.
      pointerType: 'mouse',
      button: /down|up|click/.test(type) ? 0 : -1,
      buttons: Number(this.downOn !== undefined),
      pressure: this.downOn ? 0.5 : 0,
      detail: Number(type === 'click'),
    };
    return target?.dispatchEvent(new PointerEvent(type, init)) ?? true;
  }
}

const CAPTURE_METHODS = ['setPointerCapture', 'releasePointerCapture', 'hasPointerCapture'] as const;
