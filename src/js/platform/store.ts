import { Signal } from '../core/signal';
import { noteBest } from './profile';
import { addScores, emptySave, openSave, saveText, type Save, type Scorer } from './save-format';

export const SAVE_KEY = 'wavecade';
export type StorageTrouble = 'blocked' | 'full' | 'damaged' | 'unreadable' | 'newer';

type KeyValueStorage = Pick<Storage, 'getItem' | 'setItem'>;

/** What the player keeps. When storage fails, play goes on from memory, and what was stored is left as it is. */
export class Store {
  readonly troubled = new Signal<StorageTrouble>();
  readonly changed = new Signal();
  save = emptySave();
  trouble: StorageTrouble | undefined;
  /** Changes not yet written. They are replayed on what is stored now, which another tab may have changed. */
  private pending: ((save: Save) => void)[] = [];

  /** `storage` is a function because merely touching `localStorage` throws where it is blocked. */
  constructor(private readonly storage: () => KeyValueStorage) {
    this.sync();
  }

  update(change: (save: Save) => void): void {
    this.pending.push(change);
    this.sync();
  }

  /** Returns the place of each score on its board, from 0, or -1 where it did not make the list. */
  record(board: string, points: readonly number[], now: number, scorers: readonly Scorer[] = []): number[] {
    const scores = points.map((each, player) => ({ points: each, at: now + player, ...scorers[player] }));
    const earned = scores.filter((score) => score.points > 0);
    this.update((save) => {
      addScores(save, { [board]: earned });
      for (const { who, points } of earned) {
        const profile = who && save.profiles[who];
        if (profile) noteBest(profile, board, points);
      }
    });
    return scores.map((score) =>
      this.save.scores[board].findIndex(({ at, points }) => at === score.at && points === score.points),
    );
  }

  /** Also call when another tab has written: if its write crossed ours, this puts our scores back. */
  sync(): void {
    const text = this.read();
    const { save, condition } = openSave(text ?? null);
    const stored = JSON.stringify(save);
    if (text) addScores(save, this.save.scores);
    if (!text || condition !== 'whole') save.scores = { ...this.save.scores, ...save.scores };
    for (const change of this.pending) change(save);
    this.save = save;
    if (condition !== 'whole') this.report(condition);
    const isDamaged = condition === 'damaged' || condition === 'unreadable';
    const isWorthWriting = isDamaged || (JSON.stringify(save) !== stored && (text !== null || this.pending.length > 0));
    if (text !== undefined && condition !== 'newer') {
      if (isWorthWriting) this.write(isDamaged ? text : null);
      else this.pending = [];
    }
    this.changed.emit();
  }

  /** Undefined when storage cannot be read at all. */
  private read(): string | null | undefined {
    try {
      return this.storage().getItem(SAVE_KEY);
    } catch (error) {
      this.report('blocked', error);
      return undefined;
    }
  }

  private write(damaged: string | null): void {
    try {
      const storage = this.storage();
      if (damaged !== null) {
        let copy = 1;
        while (![null, damaged].includes(storage.getItem(`${SAVE_KEY}:damaged:${copy}`))) copy++;
        storage.setItem(`${SAVE_KEY}:damaged:${copy}`, damaged);
      }
      storage.setItem(SAVE_KEY, saveText(this.save));
      this.pending = [];
    } catch (error) {
      this.report('full', error);
    }
  }

  private report(trouble: StorageTrouble, error?: unknown): void {
    if (trouble === this.trouble) return;
    if (error) console.warn(`Storage is ${trouble}.`, error);
    this.trouble = trouble;
    this.troubled.emit(trouble);
  }
}
