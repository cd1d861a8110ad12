/** Collects the clean-ups of one piece of work, and runs them, newest first, when it ends. */
export class Lifetime {
  ended = false;
  private readonly cleanUps: (() => void)[] = [];

  /** Runs at once if the work has already ended, so that what an `await` delivers late is still released. */
  onEnd(cleanUp: () => void): void {
    if (this.ended) cleanUp();
    else this.cleanUps.push(cleanUp);
  }

  listen(target: EventTarget, type: string, listener: (event: Event) => void): void {
    target.addEventListener(type, listener);
    this.onEnd(() => target.removeEventListener(type, listener));
  }

  after(ms: number, action: () => void): void {
    const timer = setTimeout(action, ms);
    this.onEnd(() => clearTimeout(timer));
  }

  every(ms: number, action: () => void): void {
    const timer = setInterval(action, ms);
    this.onEnd(() => clearInterval(timer));
  }

  eachFrame(action: () => void): void {
    const run = (): void => {
      request = requestAnimationFrame(run);
      action();
    };
    let request = requestAnimationFrame(run);
    this.onEnd(() => cancelAnimationFrame(request));
  }

  end(): void {
    this.ended = true;
    for (const cleanUp of this.cleanUps.splice(0).reverse()) cleanUp();
  }
}
