import { lerp } from '../../core/math';
import type { Setup } from './rules';

/** How far one success raises the level, and one failure lowers it. */
export interface Steps {
  up: number;
  down: number;
}

/** How hard a round is just now. It rises for as long as the players keep up, and eases when they do not. */
export class Difficulty {
  /** From 0, with no limit. */
  level = 0;
  /** Gentle play is never made harder, and a short round is the same for everybody. */
  readonly isFixed: boolean;

  constructor(
    private readonly setup: Pick<Setup, 'isGentle' | 'twist' | 'players'>,
    private readonly steps: Steps,
  ) {
    this.isFixed = Boolean(setup.isGentle || setup.twist);
  }

  /** For one player's attempt. Friends share a level, so that their scores compare. */
  note(isSuccess: boolean): void {
    const change = isSuccess ? this.steps.up : -this.steps.down;
    if (!this.isFixed) this.level = Math.max(0, this.level + change / this.setup.players);
  }

  /** A factor that starts at 1, and comes ever closer to `limit`. */
  towards(limit: number): number {
    return lerp(limit, 1, Math.exp(-this.level));
  }
}
