import { everyone } from '../../core/players';
import { Random } from '../../core/random';
import type { Game, MenuEntry } from '../../game-kit/contract';
import { planParty, type Need, type ShortRound } from '../../game-kit/rules/party';
import { GAMES } from '../../game/games';
import type { RoundSpec } from '../../stage/stage';

/** Short rounds of several games, one after another, and the stars won in them. */
export class Party {
  plan: { game: Game; short: ShortRound }[];
  /** For each round that has been played, each player's stars. */
  readonly stars: number[][] = [];

  constructor(
    readonly spec: RoundSpec<MenuEntry>,
    inputs: readonly Need[],
  ) {
    this.plan = planParty(GAMES, { players: spec.players, inputs }, new Random(spec.seed));
  }

  get totals(): number[] {
    return everyone(this.spec.players).map((player) => this.stars.reduce((sum, round) => sum + round[player], 0));
  }

  /** Undefined after the last round. */
  get next(): (RoundSpec & { short: ShortRound }) | undefined {
    const { spec, plan, stars } = this;
    const next = plan[stars.length];
    return next && { ...spec, ...next, mode: Object.keys(next.game.modes)[0], seed: spec.seed + stars.length };
  }

  /** Leaves out rounds to come, as after the camera has been switched off. */
  keepOnly(isPlayable: (game: Game) => boolean): void {
    this.plan = this.plan.filter(({ game }, index) => index < this.stars.length || isPlayable(game));
  }
}
