import type { MenuEntry } from '../../game-kit/contract';
import type { Stat } from '../../game-kit/rules/rules';
import type { Scorer } from '../../platform/save-format';
import type { RoundSpec } from '../../stage/stage';
import type { Party } from './party';

/** What has been scored so far, in a round or a party. */
export interface Tally {
  spec: RoundSpec<MenuEntry>;
  scores: readonly number[];
  scorers: readonly Scorer[];
}

export interface Outcome extends Tally {
  scores: number[];
  stats: Stat[];
  /** Each player's place among the best, from 0, or -1. */
  places: number[];
  /** The scores are a party's stars. */
  isPodium?: boolean;
  challenge?: { medal: number; results: Party['results'] };
}
