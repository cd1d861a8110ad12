// Help for a player who has asked for it, so that a small child and an adult can race in one round.
import { ramp } from '../../core/math';
import { abilitiesOf, type Setup } from './rules';

/**
 * By step. `lenience` is the factor on what a game forgives in place and time, and `slack` the units that a pointer may miss
 * by. `catchUp` is how many times more a point is worth to someone who is behind.
 */
const EASE = [
  { lenience: 1, slack: 0, catchUp: 0 },
  { lenience: 1.15, slack: 0.025, catchUp: 1 },
  { lenience: 1.3, slack: 0.05, catchUp: 4 },
];
/** Shares of the best other score. Catching up is whole below the first, and ends at the second. */
const BEHIND = [0.9, 1.05];

export function easeOf(setup: Pick<Setup, 'abilities'>, player: number | undefined): (typeof EASE)[number] {
  return EASE[abilitiesOf(setup, player).ease];
}

/** A round's scores as they count. What someone with ease wins is worth more while they are behind. */
export class Handicap {
  readonly scores: number[];
  private readonly earned: number[];
  private readonly bonuses: number[];

  constructor(
    private readonly setup: Pick<Setup, 'abilities'>,
    earned: readonly number[],
  ) {
    [this.scores, this.earned, this.bonuses] = [[...earned], [...earned], earned.map(() => 0)];
  }

  update(earned: readonly number[]): void {
    const { scores, bonuses } = this;
    for (let player = 0; player < scores.length; player++) {
      const gain = earned[player] - this.earned[player];
      if (gain === 0) continue;
      const rival = Math.max(0, ...scores.filter((_, other) => other !== player));
      const owed =
        easeOf(this.setup, player).catchUp * gain * ramp(scores[player] / (rival || 1), BEHIND[1], BEHIND[0]);
      // Help makes up the gap at most. Only what they have really won puts them ahead.
      if (gain > 0) bonuses[player] += Math.max(0, Math.min(owed, rival - scores[player]));
      this.earned[player] = earned[player];
      scores[player] = earned[player] + Math.round(bonuses[player]);
    }
  }
}
