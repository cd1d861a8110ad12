import { guarded } from '../core/faults';
import type { Size } from '../core/math';
import type { Cursor } from './cursor';
import type { Cursors } from './cursors';
import type { DeviceSeats } from './device-seats';

/** Beside a hand or a remote, a mouse without a seat that is left lying this long stops counting as a player. */
const FORGOTTEN_MS = 1500;

/** Mouse, pen and touch. Touches cannot be told apart, so they have no seats, and play for the lane that they are in. */
export class MouseInput {
  private readonly live = new Map<number, Cursor>();
  private movedAt = 0;
  /** A hand or a remote has played since the last move. */
  private isSetAside = false;

  constructor(
    private readonly cursors: Cursors,
    private readonly seats: DeviceSeats,
    private readonly screen: Size,
  ) {
    addEventListener(
      'pointermove',
      guarded((event) => this.move(event)),
    );
    addEventListener(
      'pointerdown',
      guarded((event) => this.down(event)),
    );
    addEventListener(
      'pointerup',
      guarded((event) => this.up(event)),
    );
    addEventListener('pointercancel', (event) => this.end(event));
    document.documentElement.addEventListener('pointerleave', (event) => this.end(event));
    cursors.used.on((source) => source === 'camera' && this.setAside());
  }

  setAside(): void {
    this.isSetAside = true;
  }

  /** Call on every drawn frame: a hand that is held still sends no event. */
  update(now: number): void {
    const player = this.seats.of(this);
    for (const cursor of this.live.values()) if (cursor.source === 'mouse') cursor.player = player;
    if (!this.isSetAside || player !== undefined || now - this.movedAt < FORGOTTEN_MS) return;
    for (const [pointerId, { pressed }] of this.live) if (!pressed) this.end({ pointerId });
  }

  private move(event: PointerEvent): Cursor {
    const source = event.pointerType === 'touch' ? 'touch' : 'mouse';
    const cursor =
      this.live.get(event.pointerId) ??
      this.cursors.add(source, { x: event.clientX, y: event.clientY }, event.timeStamp);
    this.live.set(event.pointerId, cursor);
    // The browser sends one event a frame; the points in between keep a fast curve round.
    for (const part of event.getCoalescedEvents?.() ?? []) cursor.moveTo(part.clientX, part.clientY, part.timeStamp);
    cursor.moveTo(event.clientX, event.clientY, event.timeStamp);
    this.movedAt = event.timeStamp;
    this.isSetAside = false;
    if (source === 'mouse') this.seats.use(this, event.timeStamp, event.clientX / this.screen.width);
    this.cursors.used.emit(source);
    return cursor;
  }

  private down(event: PointerEvent): void {
    if (event.button !== 0) return;
    const cursor = this.move(event);
    const isOnControl = event.target instanceof Element && event.target.closest('button:not([data-in-game])') !== null;
    cursor.pressed = true;
    // A tap on the pause button must not steer or cut on its way.
    cursor.isInGame &&= !(isOnControl && cursor.source === 'touch');
    this.cursors.press(cursor, { x: cursor.x, y: cursor.y, time: event.timeStamp }, event.timeStamp, !isOnControl);
  }

  private up(event: PointerEvent): void {
    const cursor = this.live.get(event.pointerId);
    if (cursor) cursor.pressed = false;
    if (event.pointerType === 'touch') this.end(event);
  }

  private end({ pointerId }: { pointerId: number }): void {
    // Now, not the event's time: a tap that began and ended between two steps must still reach the rules.
    this.live.get(pointerId)?.end(performance.now());
    this.live.delete(pointerId);
  }
}
