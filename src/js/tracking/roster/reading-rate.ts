import { lerp } from '../../core/math';
import type { Body } from '../shared/body';
import { ARM_FRESH_MS, SLOW_TURNS } from './tuning';

/** How often anybody is read. People take turns, so on a starved machine each one's reading is old before their next comes. */
export class ReadingRate {
  private gapMs = 0;
  private newestAt = Infinity;

  note(bodies: readonly Body[], time: number): void {
    const newestAt = bodies.length > 0 ? time - Math.min(...bodies.map(({ age }) => age)) : Infinity;
    const gapMs = newestAt - this.newestAt;
    if (gapMs > 1 && gapMs < SLOW_TURNS.longestMs) this.gapMs = lerp(this.gapMs, gapMs, SLOW_TURNS.settle);
    this.newestAt = newestAt;
  }

  /** For how long a reading of an arm counts, among so many people. */
  freshMs(people: number): number {
    return Math.max(ARM_FRESH_MS, Math.min(SLOW_TURNS.longestMs, SLOW_TURNS.rounds * people * this.gapMs));
  }
}
