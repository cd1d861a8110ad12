import { everyone } from '../../core/players';
import { Random } from '../../core/random';
import type { Game, MenuEntry } from '../../game-kit/contract';
import { planParty, type Need, type ShortRound } from '../../game-kit/rules/party';

import type { RoundSpec } from '../../stage/stage';
import type { Player } from '../../tracking/roster/state';

/** One player's part in a party. */
interface Member {
  /** The roster's name for them, once they have had a seat across the room. */
  holder?: number;
  /** By round. There are none for those before they joined. */
  stars: number[];
}

/** Short rounds of several games, one after another, and the stars won in them. */
export class Party {
  plan: { game: Game; short: ShortRound }[];
  /** How many rounds have been played. */
  played = 0;
  /** By seat. */
  private members: Member[];

  constructor(
    private readonly first: RoundSpec<MenuEntry>,
    games: readonly Game[],
    inputs: readonly Need[],
  ) {
    this.plan = planParty(games, { players: first.players, inputs }, new Random(first.seed));
    this.members = everyone(first.players).map(() => ({ stars: [] }));
  }

  get spec(): RoundSpec<MenuEntry> {
    return { ...this.first, players: this.members.length };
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
    return next && { ...spec, ...next, mode: Object.keys(next.game.modes)[0], seed: spec.seed + played };
  }

  /** For a round that has ended, by seat. */
  award(stars: readonly number[]): void {
    stars.forEach((won, seat) => (this.members[seat].stars[this.played] = won));
    this.played++;
  }

  /** Keeps everyone's stars with them when seats are numbered anew. A newcomer stands in for someone absent, or is added. */
  reseat(players: readonly Pick<Player, 'seat' | 'holder' | 'isFar'>[]): void {
    const seated = players.filter(({ isFar }) => isFar);
    if (seated.every(({ seat, holder }) => this.members[seat]?.holder === holder)) return;
    const absent = this.members.filter((member) => seated.every(({ holder }) => holder !== member.holder));
    const count = Math.max(this.members.length, ...seated.map(({ seat }) => seat + 1));
    this.members = everyone(count).map((seat) => {
      const holder = seated.find((player) => player.seat === seat)?.holder;
      const own = holder === undefined ? undefined : this.members.find((member) => member.holder === holder);
      const member = own ?? absent.shift() ?? { stars: [] };
      return { ...member, holder: holder ?? member.holder };
    });
  }

  /** Leaves out rounds to come, as after the camera has been switched off. */
  keepOnly(isPlayable: (game: Game) => boolean): void {
    this.plan = this.plan.filter(({ game }, index) => index < this.played || isPlayable(game));
  }
}
