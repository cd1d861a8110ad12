export const STEP_MS = 1000 / 120;
/** After a longer stall the game slows down instead of leaping ahead. */
const MAX_BACKLOG_MS = 250;

/** Turns frames of any length into fixed steps. */
export class Clock {
  private origin: number | undefined;
  private steps = 0;

  constructor(private readonly onStep: (time: number) => void) {}

  /** Runs every step that is due by `now`, and returns the milliseconds left over. */
  advance(now: number): number {
    this.origin ??= now;
    // Times come from a count, not a running sum, so rounding cannot differ between frame rates.
    const due = Math.floor((now - this.origin) / STEP_MS + 1e-6);
    this.steps = Math.max(this.steps, due - Math.floor(MAX_BACKLOG_MS / STEP_MS));
    while (this.steps < due) this.onStep(this.origin + ++this.steps * STEP_MS);
    return Math.max(0, now - this.origin - this.steps * STEP_MS);
  }
}
