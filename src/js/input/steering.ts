import { clamp, lerp, norm, ramp, type Point } from '../core/math';
import type { Viewport } from '../core/viewport';
import { DIRECTIONS, isDirection, type Command, type Controller } from './command';
import type { Cursor } from './cursor';
import type { Cursors } from './cursors';
import type { DeviceSeats } from './device-seats';

/** Units a second: gentle at first for aiming, then quick for crossing the screen. */
const SPEED = { start: 0.8, full: 1.7, rampMs: 300 };
/** Some remotes send a key's release at once. A tap still moves the pointer for this long. */
const TAP_MS = 110;

interface Steered {
  cursor: Cursor;
  tap: Point & { until: number };
  movingMs: number;
}

/** The cursors that arrows and sticks drive during a round, one for each controller that is in use. */
export class Steering {
  private readonly steered = new Map<Controller, Steered>();

  constructor(
    private readonly cursors: Cursors,
    private readonly seats: DeviceSeats,
    private readonly viewport: Viewport,
  ) {}

  has(controller: Controller): boolean {
    return this.steered.has(controller);
  }

  command(controller: Controller, command: Command, isNudge: boolean): void {
    const now = performance.now();
    const steered = this.use(controller, now, isNudge);
    const { cursor } = steered;
    if (isNudge) cursor.nudge = isDirection(command) ? command : 'up';
    else if (isDirection(command)) steered.tap = { ...DIRECTIONS[command], until: now + TAP_MS };
    else this.cursors.press(cursor, { x: cursor.x, y: cursor.y, time: now }, now);
  }

  update(controllers: readonly Controller[], now: number, elapsedMs: number): void {
    for (const controller of controllers) {
      const { heading, held } = controller;
      const isPushed = heading.x !== 0 || heading.y !== 0;
      const steered = isPushed ? this.use(controller, now) : this.steered.get(controller);
      if (!steered) continue;
      const player = this.seats.of(controller);
      if (player === undefined && steered.cursor.player !== undefined) this.dismiss(controller);
      steered.cursor.pressed = held.has('ok');
      this.move(steered, !isPushed && now < steered.tap.until ? steered.tap : heading, now, elapsedMs);
    }
  }

  dismiss(controller: Controller): void {
    this.steered.get(controller)?.cursor.end();
    this.steered.delete(controller);
  }

  dismissAll(): void {
    for (const controller of this.steered.keys()) this.dismiss(controller);
  }

  /** Those without a seat take turns with one cursor, as all do when one person plays. */
  dismissUnseated(): void {
    for (const controller of this.steered.keys()) if (this.seats.of(controller) === undefined) this.dismiss(controller);
  }

  private move(steered: Steered, { x, y }: Point, now: number, elapsedMs: number): void {
    const { cursor } = steered;
    const push = norm(x, y);
    steered.movingMs = push > 0 ? steered.movingMs + elapsedMs : 0;
    if (push === 0) return;
    const { width, height, unit } = this.viewport;
    const speed = lerp(SPEED.start, SPEED.full, ramp(steered.movingMs, 0, SPEED.rampMs)) / Math.max(1, push);
    const travel = (speed * unit * elapsedMs) / 1000;
    cursor.moveTo(clamp(cursor.x + x * travel, 0, width), clamp(cursor.y + y * travel, 0, height), now);
  }

  /** A cursor that only passes nudges on is kept off the screen. */
  private use(controller: Controller, now: number, isHidden = false): Steered {
    const { seats, viewport } = this;
    seats.use(controller, now);
    const player = seats.of(controller);
    let steered = this.steered.get(controller);
    if (!steered) {
      if (player === undefined) this.dismissUnseated();
      const at = viewport.toScreen({
        x: player === undefined ? 0.5 : (player + 0.5) / seats.players,
        y: isHidden ? 2 : 0.5,
      });
      steered = { cursor: this.cursors.add('keys', at, now), tap: { x: 0, y: 0, until: 0 }, movingMs: 0 };
      this.steered.set(controller, steered);
    }
    steered.cursor.player = player;
    return steered;
  }
}
