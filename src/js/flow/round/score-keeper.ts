import type { Store } from '../../platform/store';
import { UnfinishedRound } from '../../platform/unfinished';
import { boardOf } from './boards';
import type { Tally } from './outcome';

/** A crash loses no more of a round than this. */
const NOTE_MS = 1000;

/** Puts scores on their boards, and keeps a note of those under way in case the tab is lost. */
export class ScoreKeeper {
  /** Dates the scores, so that those which are recorded twice are listed once. */
  startedAt: number;
  private readonly unfinished: UnfinishedRound;

  constructor(
    private readonly store: Store,
    underWay: () => Tally | undefined,
    resumedAt: number | undefined,
  ) {
    this.startedAt = resumedAt ?? 0;
    this.unfinished = new UnfinishedRound(store, resumedAt);
    const note = (): void => {
      const tally = underWay();
      this.unfinished.note(
        tally && { board: boardOf(tally.spec), points: tally.scores, at: this.startedAt, scorers: tally.scorers },
      );
    };
    setInterval(note, NOTE_MS);
    document.addEventListener('visibilitychange', note);
  }

  /** Returns each player's place among the best. */
  record({ spec, scores, scorers }: Tally): number[] {
    const places = this.store.record(boardOf(spec), scores, this.startedAt, scorers);
    this.unfinished.note(undefined);
    return places;
  }
}
