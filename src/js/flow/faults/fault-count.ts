/** This many faults within this time count as a fault that repeats. */
const REPEATS = { faults: 5, withinMs: 10_000 };
/** A remedy gets this long to work, and is forgotten after this long without another. */
const REMEDY_MS = { grace: 1000, memory: 60_000 };
const MOST_REMEDIES = 2;

/** Tells a passing fault from one that repeats, and that from one that no remedy has helped. */
export class FaultCount {
  private times: number[] = [];
  private remedies = 0;
  private remediedAt = -Infinity;

  note(now: number): 'passing' | 'repeating' | 'incurable' {
    if (now - this.remediedAt < REMEDY_MS.grace) return 'passing';
    this.times = [...this.times.filter((time) => now - time < REPEATS.withinMs), now];
    if (this.times.length < REPEATS.faults) return 'passing';
    this.remedies = now - this.remediedAt < REMEDY_MS.memory ? this.remedies + 1 : 1;
    this.remediedAt = now;
    this.times = [];
    return this.remedies > MOST_REMEDIES ? 'incurable' : 'repeating';
  }
}
