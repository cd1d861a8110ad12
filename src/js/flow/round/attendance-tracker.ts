import { everyone, MOST_PLAYERS } from '../../core/players';
import type { Attendance } from '../../game-kit/rules/attendance';

/** Someone is away after this long out of sight. A shorter dropout only excuses them. */
const AWAY_MS = 300;
/** Whoever comes back is excused for as long as they were gone, up to this. */
const MOST_GRACE_MS = 1000;
/** Someone whose lane has changed is excused for this long. */
const NEW_LANE_MS = 3000;

export interface CameraPresence {
  /** The camera is what the round is being played with. */
  isByCamera: boolean;
  isPresent(player: number): boolean;
  /** They have a seat across the room, whether they are in view or not. */
  isFar(player: number): boolean;
  /** By seat. */
  lanes: readonly number[];
}

/** Keeps a round's attendance, from what the camera sees. */
export class AttendanceTracker implements Attendance {
  private players = 0;
  private readonly seats = everyone(MOST_PLAYERS).map((lane) => ({
    lane,
    hasCome: false,
    isSeated: false,
    goneMs: 0,
    graceMs: 0,
  }));

  get isEmpty(): boolean {
    const expected = this.seats.slice(0, this.players).filter(({ hasCome, goneMs }) => hasCome || goneMs > 0);
    return expected.length > 0 && expected.every(({ goneMs }) => goneMs > 0);
  }

  open(players: number): void {
    this.players = players;
    for (const seat of this.seats) Object.assign(seat, { hasCome: false, goneMs: 0, graceMs: 0 });
  }

  /** Grace runs down only while the round runs. */
  update({ isByCamera, isPresent, isFar, lanes }: CameraPresence, elapsedMs: number, isRunning: boolean): void {
    const isAcrossRoom = everyone(this.players).some(isFar);
    this.seats.forEach((seat, player) => {
      const isThere = isPresent(player);
      // What was thrown for them is still in their old lane.
      if (lanes[player] !== seat.lane) [seat.lane, seat.graceMs] = [lanes[player], NEW_LANE_MS];
      seat.hasCome ||= isThere;
      seat.isSeated = isByCamera && isThere && isFar(player);
      // At a desk one hand may play both sides, so only someone who has come can be missed.
      const isMissed = isByCamera && !isThere && (seat.hasCome || isAcrossRoom);
      seat.goneMs = isMissed ? seat.goneMs + elapsedMs : 0;
      seat.graceMs = Math.max(seat.graceMs - (isRunning ? elapsedMs : 0), Math.min(seat.goneMs, MOST_GRACE_MS));
    });
  }

  /** With nobody left, the whole round waits instead. */
  isAway(player: number): boolean {
    return this.seats[player].goneMs > AWAY_MS && !this.isEmpty;
  }

  isExcused(player: number): boolean {
    return this.seats[player].graceMs > 0;
  }

  laneOf(player: number): number {
    return this.seats[player].lane;
  }

  isSeated(player: number): boolean {
    return this.seats[player].isSeated;
  }
}
