import { lerp, ramp, settle } from '../../core/math';

/** Activity fades slowly enough that resting on a button does not hand the game to someone else. */
const ACTIVITY_MS = { rise: 350, fade: 2500 };
const PACE_MEMORY_MS = 800;

/** How a hand has been moving lately. Speeds are hand lengths a second. */
export class Liveliness {
  /** From 0, for a hand that lies still, to 1. */
  activity = 0.15;
  /** Its top speed lately. A new hand may well be waving already. */
  pace = 7;

  get isIdle(): boolean {
    return this.activity < 0.3;
  }

  note(speed: number, elapsedMs: number): void {
    const moving = ramp(speed, 0.5, 2);
    this.activity = lerp(
      this.activity,
      moving,
      settle(elapsedMs, ACTIVITY_MS[moving > this.activity ? 'rise' : 'fade']),
    );
    this.pace = Math.max(speed, this.pace * (1 - settle(elapsedMs, PACE_MEMORY_MS)));
  }
}
