import { clamp, lerp, norm, ramp } from '../core/math';
import type { Viewport } from '../core/viewport';
import { DIRECTIONS, isDirection, type Command } from './command';
import type { Cursor } from './cursor';
import type { Cursors } from './cursors';
import type { Remote } from './remote';

/** Units a second: gentle at first for aiming, then quick for crossing the screen. */
const SPEED = { start: 0.8, full: 1.7, rampMs: 300 };
/** Some remotes send a key's release at once. A tap still moves the pointer for this long. */
const TAP_MS = 110;

/** The cursor that arrows or a stick drive during a round. */
export class Steering {
  private cursor: Cursor | undefined;
  private tap = { x: 0, y: 0, until: 0 };
  private movingMs = 0;

  constructor(
    private readonly remote: Remote,
    private readonly cursors: Cursors,
    private readonly viewport: Viewport,
  ) {}

  command(command: Command): void {
    const now = performance.now();
    const cursor = this.summon(now);
    if (isDirection(command)) this.tap = { ...DIRECTIONS[command], until: now + TAP_MS };
    else this.cursors.press(cursor, { x: cursor.x, y: cursor.y, time: now }, now);
  }

  update(now: number, elapsedMs: number): void {
    const { heading } = this.remote;
    const { x, y } = heading.x === 0 && heading.y === 0 && now < this.tap.until ? this.tap : heading;
    const push = norm(x, y);
    this.movingMs = push > 0 ? this.movingMs + elapsedMs : 0;
    if (this.cursor) this.cursor.pressed = this.remote.isHeld('ok');
    if (push === 0) return;
    const cursor = this.summon(now);
    const { width, height, unit } = this.viewport;
    const speed = lerp(SPEED.start, SPEED.full, ramp(this.movingMs, 0, SPEED.rampMs)) / Math.max(1, push);
    const travel = (speed * unit * elapsedMs) / 1000;
    cursor.moveTo(clamp(cursor.x + x * travel, 0, width), clamp(cursor.y + y * travel, 0, height), now);
  }

  dismiss(): void {
    this.cursor?.end();
    this.cursor = undefined;
  }

  private summon(now: number): Cursor {
    return (this.cursor ??= this.cursors.add('keys', { x: this.viewport.width / 2, y: this.viewport.height / 2 }, now));
  }
}
