import { copyPoint, distance, type ScreenPoint } from '../../core/math';
import { offerCapture, type Capture } from './capture';
import { Crossing } from './crossing';
import { dismissDialogs, dismissPopovers, focusAt, playOrPause } from './defaults';
import { pointerFields, type MouseState } from './events';
import type { Mouse } from './mouse';
import { elementAt, isDisabled, lineage } from './targets';

/** A hand is slower and less exact than a finger on a mouse's button. From one press to the next, and in pixels. */
const DOUBLE_CLICK = { ms: 700, distance: 30 };

/** What the page made of a press: it prevented `pointerdown`, or `mousedown`, or neither. */
export type PressResponse = 'pointer' | 'mouse' | 'default';

/** Sends one hand's events to the page, in the order that Pointer Events and UI Events give a mouse's. */
export class PagePointer implements MouseState {
  readonly at: ScreenPoint = { x: NaN, y: NaN };
  readonly movement: ScreenPoint = { x: 0, y: 0 };
  private press: { on: Element[]; reception: PressResponse } | undefined;
  private readonly last = { x: NaN, y: NaN, time: 0, count: 0 };
  private captor: Element | undefined;
  private readonly capture: Capture = { isDown: () => this.isDown, wanted: undefined };
  private readonly withdrawCapture: () => void;
  private readonly crossing = new Crossing((target, kind, fields) => this.send(target, `pointer${kind}`, fields));

  constructor(
    private readonly pointerId: number,
    private readonly mouse: Mouse,
  ) {
    this.withdrawCapture = offerCapture(pointerId, this.capture);
  }

  get over(): Element | undefined {
    return this.crossing.over;
  }

  get isDown(): boolean {
    return this.press !== undefined;
  }

  get isCaptured(): boolean {
    return this.capture.wanted !== undefined;
  }

  /** Returns false if the page prevents the move's default, as drag code does. */
  moveTo(point: ScreenPoint): boolean {
    const { at, movement } = this;
    const hasMoved = point.x !== at.x || point.y !== at.y;
    // Whole pixels, which add up to the way that it has come.
    movement.x = Math.floor(point.x) - Math.floor(at.x) || 0;
    movement.y = Math.floor(point.y) - Math.floor(at.y) || 0;
    copyPoint(at, point);
    this.retarget();
    if (!hasMoved) return true;
    const isAllowed = this.send(this.over, 'pointermove');
    return this.sendAsMouse('mousemove') && isAllowed;
  }

  down(): PressResponse {
    const { last, at, mouse } = this;
    const isRepeat = performance.now() - last.time < DOUBLE_CLICK.ms && distance(last, at) < DOUBLE_CLICK.distance;
    Object.assign(last, at, { time: performance.now(), count: isRepeat ? last.count + 1 : 1 });
    mouse.offerTo(this);
    this.retarget();
    const press = (this.press = { on: lineage(this.over), reception: 'default' as PressResponse });
    if (!this.send(this.over, 'pointerdown')) press.reception = 'pointer';
    else if (!this.sendAsMouse('mousedown', { detail: last.count })) press.reception = 'mouse';
    else if (mouse.isHeldBy(this)) focusAt(this.over, at);
    return press.reception;
  }

  up(): void {
    const { press, mouse } = this;
    if (!press) return;
    this.retarget();
    const { over, captor } = this;
    const detail = this.last.count;
    this.press = undefined;
    this.send(over, 'pointerup');
    if (press.reception !== 'pointer') this.sendAsMouse('mouseup', { detail });
    this.release();
    const target = captor ?? lineage(over).find((element) => press.on.includes(element));
    if (target?.isConnected && !isDisabled(target)) {
      dismissPopovers(target);
      if (press.on[0] === over) dismissDialogs(target, this.at);
      if (this.send(target, 'click', { detail, isPrimary: false })) playOrPause(target);
      if (detail === 2 && mouse.isHeldBy(this)) mouse.send(target, 'dblclick', { detail });
    }
    this.retarget({ button: 0 });
  }

  /** The press goes on as something else, or not at all. A browser's own drag leaves the mouse down. */
  cancel(isDragAndDrop = false): void {
    const { press } = this;
    if (!press) return;
    this.press = undefined;
    this.last.time = -Infinity;
    this.send(this.over, 'pointercancel');
    // Code that knows only the mouse must let go too, without a control taking that for a pick.
    if (!isDragAndDrop && press.reception !== 'pointer' && this.mouse.isHeldBy(this))
      this.mouse.send(document.documentElement, 'mouseup');
    this.release();
    this.crossing.cross(undefined);
  }

  leave(): void {
    this.cancel();
    if (this.over) this.crossing.cross(undefined);
    this.mouse.takeFrom(this);
    this.withdrawCapture();
  }

  private release(): void {
    const { captor } = this;
    this.captor = this.capture.wanted = undefined;
    if (captor) this.send(captor.isConnected ? captor : document, 'lostpointercapture');
  }

  /** Settles who has the capture, and then what the pointer is over. */
  private retarget(fields?: PointerEventInit): void {
    const { capture, mouse } = this;
    const wanted = capture.wanted?.isConnected ? capture.wanted : undefined;
    const isNew = wanted !== this.captor;
    if (isNew) this.release();
    this.captor = capture.wanted = wanted;
    const target = wanted ?? elementAt(this.at);
    this.crossing.cross(target, fields);
    if (mouse.isHeldBy(this)) mouse.cross(target);
    if (isNew) this.send(wanted, 'gotpointercapture');
  }

  /** A prevented `pointerdown` keeps mouse events back until the press ends. */
  private sendAsMouse(type: string, fields?: MouseEventInit): boolean {
    return (
      !this.mouse.isHeldBy(this) || this.press?.reception === 'pointer' || this.mouse.send(this.over, type, fields)
    );
  }

  private send(target: EventTarget | undefined, type: string, fields: PointerEventInit = {}): boolean {
    const all = { ...pointerFields(type, this, this.pointerId), isPrimary: this.mouse.isHeldBy(this), ...fields };
    // Drawing code reads a move only through these.
    if (type === 'pointermove')
      all.coalescedEvents = [new PointerEvent(type, { ...all, bubbles: false, cancelable: false })];
    return target?.dispatchEvent(new PointerEvent(type, all)) ?? true;
  }
}
