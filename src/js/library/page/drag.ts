import type { ScreenPoint } from '../../core/math';

/** What a pressed hand is doing, once that is known. */
export interface Drag {
  move(to: ScreenPoint, elapsedMs: number): void;
  /** `isLost` if the hand went out of sight, and did not open. */
  end(isLost: boolean): void;
}
