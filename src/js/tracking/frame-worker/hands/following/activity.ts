import { lerp, ramp, settle } from '../../../../core/math';
import { ACTIVITY_MS, PACE_MEMORY_MS } from '../tuning';

/** How a hand has been moving lately. Speeds are hand lengths a second. */
export class Activity {
  /** From 0, for a hand that lies still, to 1. */
  level = 0.15;
  /** Its top speed lately. A new hand may well be waving already. */
  pace = 7;

  stillMs = 0;

  get isIdle(): boolean {
    return this.level < 0.3;
  }

  note(speed: number, elapsedMs: number): void {
    const moving = ramp(speed, 0.5, 2);
    this.level = lerp(this.level, moving, settle(elapsedMs, ACTIVITY_MS[moving > this.level ? 'rise' : 'fade']));
    // A twitch, or the model's noise, only sets the count back a little.
    this.stillMs = Math.max(0, Math.min(this.stillMs, 4000) + elapsedMs * (1 - 8 * moving));
    this.pace = Math.max(speed, this.pace * (1 - settle(elapsedMs, PACE_MEMORY_MS)));
  }
}
