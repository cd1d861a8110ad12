/** Who is there to play, from moment to moment. Someone who is away must lose nothing. */
export interface Attendance {
  /** No one is in sight, even for a moment. */
  readonly isEmpty: boolean;
  /** They have left, or have not come yet, and the others play on. */
  isAway(player: number): boolean;
  /** They are away, or have only just come back. */
  isExcused(player: number): boolean;
  /** They are known by their body, so that lowered arms do not mean that they have gone. */
  isSeated(player: number): boolean;
  /** Their place from the screen's left. It changes when someone comes late, and stands between the others. */
  laneOf(player: number): number;
}

/** For a mouse or a remote, which cannot tell. */
export const EVERYONE_HERE: Attendance = {
  isEmpty: false,
  isAway: () => false,
  isExcused: () => false,
  isSeated: () => false,
  laneOf: (player) => player,
};
