import { everyone, MOST_PLAYERS } from '../core/players';
import type { Attendance } from '../game/rules/attendance';

/** Someone is away after this long out of sight. A shorter dropout only excuses them. */
const AWAY_MS = 300;
/** Whoever comes back is excused for as long as they were gone, up to this. */
const MOST_GRACE_MS = 1000;

export interface Sightings {
  /** The camera is what the round is being played with. */
  isByCamera: boolean;
  isPresent(player: number): boolean;
  /** By a body across the room, in view or not. */
  hasSeat(player: number): boolean;
}

/** Keeps a round's attendance, from what the camera sees. */
export class Register implements Attendance {
  private players = 0;
  private readonly marks = everyone(MOST_PLAYERS).map(() => ({
    hasCome: false,
    isSeated: false,
    goneMs: 0,
    graceMs: 0,
  }));

  get isEmpty(): boolean {
    const expected = this.marks.slice(0, this.players).filter(({ hasCome, goneMs }) => hasCome || goneMs > 0);
    return expected.length > 0 && expected.every(({ goneMs }) => goneMs > 0);
  }

  open(players: number): void {
    this.players = players;
    for (const mark of this.marks) Object.assign(mark, { hasCome: false, goneMs: 0, graceMs: 0 });
  }

  /** Grace runs down only while the round runs. */
  update({ isByCamera, isPresent, hasSeat }: Sightings, elapsedMs: number, isRunning: boolean): void {
    const isAcrossRoom = everyone(this.players).some(hasSeat);
    this.marks.forEach((mark, player) => {
      const isThere = isPresent(player);
      mark.hasCome ||= isThere;
      mark.isSeated = isByCamera && isThere && hasSeat(player);
      // At a desk one hand may play both sides, so only someone who has come can be missed.
      const isMissed = isByCamera && !isThere && (mark.hasCome || isAcrossRoom);
      mark.goneMs = isMissed ? mark.goneMs + elapsedMs : 0;
      mark.graceMs = Math.max(mark.graceMs - (isRunning ? elapsedMs : 0), Math.min(mark.goneMs, MOST_GRACE_MS));
    });
  }

  /** With nobody left, the whole round waits instead. */
  isAway(player: number): boolean {
    return this.marks[player].goneMs > AWAY_MS && !this.isEmpty;
  }

  isExcused(player: number): boolean {
    return this.marks[player].graceMs > 0;
  }

  isSeated(player: number): boolean {
    return this.marks[player].isSeated;
  }
}
