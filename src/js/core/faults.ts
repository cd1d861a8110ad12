function rethrow(error: unknown): void {
  setTimeout(() => {
    throw error;
  });
}

let handler = rethrow;

/** Chooses who hears of the faults that `guarded` catches. Until then they are uncaught errors. */
export function handleFaults(handle: (error: unknown) => void): void {
  handler = handle;
}

/** Wraps a step of a frame, or a listener, so that a fault in it costs only the rest of itself. */
export function guarded<Args extends unknown[]>(
  action: (...args: Args) => void,
  onFault?: (error: unknown) => void,
): (...args: Args) => void {
  return (...args) => {
    try {
      action(...args);
    } catch (error) {
      // Later, because Pixi's ticker stops for good if anything in it throws, the handler included.
      queueMicrotask(() => (onFault ?? handler)(error));
    }
  };
}

/** For the listeners of other programs, whose faults are theirs, and must not end a round. */
export function foreign<Detail>(listener: (detail: Detail) => void): (detail: Detail) => void {
  return guarded(listener, rethrow);
}
