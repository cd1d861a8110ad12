/** Picks a thing by resting on it. It picks once: the pointer must leave before the same thing can be picked again. */
export class Dwell<Target> {
  target: Target | undefined;
  private rested = 0;
  private away = 0;
  private isSpent = false;

  /** Times share the unit of `update`'s. A slip shorter than `grace` holds the count instead of clearing it. */
  constructor(
    public duration: number,
    private readonly grace: number,
  ) {}

  /** From 0 to 1. The first fifth shows nothing, so that a passing pointer lights no rings. */
  get progress(): number {
    return this.isSpent ? 0 : Math.max(0, (this.rested / this.duration - 0.2) / 0.8);
  }

  /** True at the moment of the pick. While the pointer is not steady, the count runs back. */
  update(target: Target | undefined, elapsed: number, isSteady = true): boolean {
    if (target !== this.target) {
      this.away += elapsed;
      if (this.target !== undefined && this.away <= this.grace) return false;
      this.target = target;
      this.rested = 0;
      this.isSpent = false;
    }
    this.away = 0;
    if (target === undefined || this.isSpent) return false;
    this.rested = Math.max(0, this.rested + (isSteady ? elapsed : -elapsed));
    this.isSpent = this.rested >= this.duration;
    return this.isSpent;
  }

  /** Counts `target` as picked by other means. */
  spend(target: Target | undefined = this.target): void {
    this.target = target;
    this.isSpent = true;
  }
}
