import type { Scorer } from './save-format';
import type { Store } from './store';

const PREFIX = 'wavecade:unfinished:';

/** The scores of a round or a party that is under way. `at` is its start, and tells it from any other. */
export interface Standing {
  board: string;
  points: readonly number[];
  at: number;
  scorers: readonly Scorer[];
}

/**
 * Notes how a round stands, since a tab that crashes, or that a phone throws away, cannot save anything. The tab holds a
 * lock of the note's name, so another one can tell when the round has lost its page.
 */
export class UnfinishedRound {
  private noted: { key: string; text: string; release(): void } | undefined;

  /** The round that began at `resumedAt` goes on in this page. */
  constructor(
    private readonly store: Store,
    resumedAt?: number,
  ) {
    withStorage((storage) => {
      for (const key of Object.keys(storage).filter(
        (each) => each.startsWith(PREFIX) && each !== `${PREFIX}${resumedAt}`,
      ))
        withLock(key, async () => this.adopt(key));
    });
  }

  /** Undefined once the scores are on their board, or there are none. */
  note(standing: Standing | undefined): void {
    const key = standing?.points.some((points) => points > 0) ? `${PREFIX}${standing.at}` : undefined;
    if (key !== this.noted?.key) this.clear();
    const text = JSON.stringify(standing);
    if (!key || text === this.noted?.text) return;
    this.noted = { key, text, release: this.noted?.release ?? hold(key) };
    withStorage((storage) => storage.setItem(key, text));
  }

  private clear(): void {
    const { noted } = this;
    if (!noted) return;
    withStorage((storage) => storage.removeItem(noted.key));
    noted.release();
    this.noted = undefined;
  }

  private adopt(key: string): void {
    withStorage((storage) => {
      const text = storage.getItem(key);
      storage.removeItem(key);
      if (!text) return;
      const { board, points, at, scorers } = JSON.parse(text) as Standing;
      this.store.record(board, points, at, scorers);
    });
  }
}

function hold(name: string): () => void {
  let release = (): void => undefined;
  const released = new Promise<void>((resolve) => (release = resolve));
  withLock(name, () => released);
  return release;
}

function withLock(name: string, work: () => Promise<void>): void {
  (navigator.locks?.request(name, work) ?? work()).catch((error: unknown) => console.debug('No lock.', error));
}

/** The store tells the player when storage fails. */
function withStorage(use: (storage: Storage) => void): void {
  try {
    use(localStorage);
  } catch (error) {
    console.debug('An unfinished round cannot be kept.', error);
  }
}
