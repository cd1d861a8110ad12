/** One kind of event. A listener that throws is reported, and stops neither the others nor the game. */
export class Signal<Detail = void> {
  private readonly listeners = new Set<(detail: Detail) => void>();

  on(listener: (detail: Detail) => void): () => void {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }

  emit(detail: Detail): void {
    for (const listener of this.listeners) {
      try {
        listener(detail);
      } catch (error) {
        setTimeout(() => {
          throw error;
        });
      }
    }
  }
}
