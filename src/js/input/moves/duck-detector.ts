import type { Offset } from './baseline';
import { DUCK_DEPTH, DUCK_MS, RETURNED, SETTLED, STEP_WIDTH } from './tuning';

/** Finds a duck or a bow. The dip before a jump begins in the same way, so a duck takes a moment to prove. */
export class DuckDetector {
  private dip: { since: number; isLanding: boolean; isReported: boolean; endedAt?: number } | undefined;

  /** Returns when a duck began, in the frame that proves it. */
  update({ time, height, place, climb, support }: Offset, isInFlight: boolean, landedAt: number): number | undefined {
    const depth = -height / DUCK_DEPTH[support];
    // A far lean lowers the shoulders too.
    const isLean = support === 'seated' && Math.abs(place) > STEP_WIDTH.seated;
    if (isInFlight) this.dip = undefined;
    else if (depth > 1 && !isLean)
      this.dip ??= { since: time, isLanding: time - landedAt < DUCK_MS.landing, isReported: false };
    const { dip } = this;
    if (!dip) return undefined;
    if (depth < RETURNED) dip.endedAt ??= time;
    const isHeld = depth > 1 && climb < SETTLED.speed && time - dip.since > DUCK_MS[dip.isLanding ? 'landing' : 'held'];
    const isOver = time - (dip.endedAt ?? time) > (dip.isReported ? 0 : DUCK_MS.unjumped);
    if (isOver) this.dip = undefined;
    if (dip.isReported || !(isHeld || (isOver && !dip.isLanding))) return undefined;
    dip.isReported = true;
    return dip.since;
  }
}
