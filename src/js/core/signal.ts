import { guarded } from './faults';

/** One kind of event. A listener that throws is reported as a fault, and does not stop the others. */
export class Signal<Detail = void> {
  private readonly listeners = new Map<(detail: Detail) => void, (detail: Detail) => void>();

  on(listener: (detail: Detail) => void): () => void {
    this.listeners.set(listener, guarded(listener));
    return () => void this.listeners.delete(listener);
  }

  get isHeard(): boolean {
    return this.listeners.size > 0;
  }

  emit(detail: Detail): void {
    for (const listener of this.listeners.values()) listener(detail);
  }
}
