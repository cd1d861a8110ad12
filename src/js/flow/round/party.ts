import { everyone } from '../../core/players';
import type { Game, MenuEntry } from '../../game-kit/contract';
import { starsFor, type ShortRound } from '../../game-kit/rules/party';
import type { RoundSpec } from '../../stage/stage';
import { isChallenge, type Challenge } from '../challenges/challenge';
import { reseat, type Held, type Seated } from '../players/reseat';

/** Before each round, the longest wait for its move. */
const TUTORIAL_SECONDS = 5;

/** One player's part in a party, or one team's. */
export interface Member extends Held {
  /** By round. They have none for those that they missed. */
  stars: number[];
}

/** Short rounds of several games, one after another, and the stars won in them. A challenge is played as one too. */
export class Party {
  /** How many rounds have been played. */
  played = 0;
  /** Of the rounds that have been played in this page. */
  readonly results: { short: ShortRound; scores: readonly number[] }[] = [];
  /** By seat. */
  members: Member[];
  /** How many are there for the next round. Those who have left come last, and keep their stars. */
  private present: number;

  constructor(
    private readonly first: RoundSpec<MenuEntry>,
    public plan: { game: Game; short: ShortRound }[],
    /** Its two seats are teams, whose members take turns at them. */
    readonly isByTeams = false,
  ) {
    this.members = everyone(first.players).map(() => ({ stars: [] }));
    this.present = first.players;
  }

  get spec(): RoundSpec<MenuEntry> {
    return { ...this.first, players: this.members.length };
  }

  get challenge(): Challenge | undefined {
    return isChallenge(this.first.game) ? this.first.game : undefined;
  }

  get totals(): number[] {
    return this.members.map(({ stars }) => stars.reduce((sum, won) => sum + won, 0));
  }

  get lastStars(): number[] {
    return this.members.map(({ stars }) => stars[this.played - 1] ?? 0);
  }

  /** Undefined after the last round. */
  get next(): (RoundSpec & { short: ShortRound }) | undefined {
    const { spec, plan, played } = this;
    const next = plan[played];
    return (
      next && {
        ...spec,
        ...next,
        players: this.present,
        mode: Object.keys(next.game.modes)[0],
        seed: spec.seed + played,
        tutorial: TUTORIAL_SECONDS,
      }
    );
  }

  /** For a round that has ended, by seat. */
  award(scores: readonly number[]): void {
    const { short } = this.plan[this.played];
    starsFor(short, scores).forEach((won, seat) => (this.members[seat].stars[this.played] = won));
    this.results.push({ short, scores });
    this.played++;
  }

  /** Keeps everyone's stars with them, and notices who has come or gone. */
  reseat(players: readonly Seated[]): void {
    if (this.isByTeams) return;
    this.members = reseat(this.members, players, () => ({ stars: [] }));
    const hasLeft = ({ holder }: Member): boolean =>
      holder !== undefined && players.every((player) => player.holder !== holder);
    // With nobody in view, everyone is waited for.
    this.present = this.members.map(hasLeft).lastIndexOf(false) + 1 || this.members.length;
  }

  /** Leaves out rounds to come, as after the camera has been switched off. */
  keepOnly(isPlayable: (game: Game) => boolean): void {
    this.plan = this.plan.filter(({ game }, index) => index < this.played || isPlayable(game));
  }
}
