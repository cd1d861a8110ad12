/** Left and right are the screen's. */
export type MoveKind = 'jump' | 'duck' | 'left' | 'right';

export interface Move {
  seat: number;
  kind: MoveKind;
  /** When the camera saw it, on `performance.now()`'s clock. */
  at: number;
}

/** How someone stands, beside how they usually do. */
export interface Stance {
  /** Torsos above their standing height. It is negative in a duck. */
  height: number;
  /** Torsos to the screen's right of home. */
  place: number;
  /** Degrees to the screen's right. */
  lean: number;
  isSeated: boolean;
}

export const STANDING_AT_HOME: Stance = { height: 0, place: 0, lean: 0, isSeated: false };
