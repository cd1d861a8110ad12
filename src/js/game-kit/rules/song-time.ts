import type { SongClock } from './rules';

/** The share of the way to the audio clock that is gone on each frame. That clock moves in steps. */
const PULL = 0.15;
/** Seconds: an absence that is too short to turn the song back, and how far it goes back before a longer one. */
export const ABSENCE = { shortest: 0.6, runUp: 1.5 };

/** Where a song has got to. It cannot slow down, so it goes back to where the players left it instead. */
export class SongTime implements SongClock {
  isSilent = false;
  private leftAt: number | undefined;

  constructor(public position: number) {}

  follow(heard: number): void {
    this.position += PULL * (heard - this.position);
  }

  /** If it has gone back, returns the position at which the players went out of sight. */
  advance(seconds: number, isEmpty: boolean): number | undefined {
    const { leftAt } = this;
    if (!this.isSilent) this.position += seconds;
    this.leftAt = isEmpty ? (leftAt ?? this.position) : undefined;
    if (isEmpty || leftAt === undefined || this.position - leftAt < ABSENCE.shortest) return undefined;
    this.position = leftAt - ABSENCE.runUp;
    return leftAt;
  }
}
