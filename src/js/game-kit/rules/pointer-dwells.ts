import { Dwell } from '../../input/dwell';
import type { Pointer } from '../../input/pointer';

/** A Dwell for each pointer, for as long as the pointer lasts. */
export class PointerDwells<Target> {
  private readonly dwells = new Map<number, Dwell<Target>>();

  constructor(
    private readonly seconds: number,
    private readonly grace: number,
  ) {}

  of({ id }: Pointer): Dwell<Target> {
    const dwell = this.dwells.get(id) ?? new Dwell<Target>(this.seconds, this.grace);
    this.dwells.set(id, dwell);
    return dwell;
  }

  /** The furthest that any pointer has got with `target`, 0 to 1. */
  progress(target: Target): number {
    let furthest = 0;
    for (const dwell of this.dwells.values())
      if (dwell.target === target) furthest = Math.max(furthest, dwell.progress);
    return furthest;
  }

  keepOnly(pointers: readonly Pointer[]): void {
    for (const id of this.dwells.keys()) if (!pointers.some((pointer) => pointer.id === id)) this.dwells.delete(id);
  }
}
