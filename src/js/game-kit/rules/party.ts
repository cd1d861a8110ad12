import type { Random } from '../../core/random';
import type { Phrase } from '../../words/message';

/** A game's short round for a party. */
export interface ShortRound {
  /** Reaches the rules as `twist`, and the `results` event as its mode. */
  id: string;
  /** One line, shown under the picture. */
  instruction: Phrase;
  picture: string;
  seconds: number;
  /** The players go for the same things, so as a team their scores add up. */
  isShared?: boolean;
  /** The scores that earn a second and a third star. */
  par: [number, number];
}

/** What a game is played with: any pointer, be it a finger, a mouse or a remote, or only a camera. */
export type Need = 'pointer' | 'camera';

/** Those present, and what they have to play with. */
export interface PartyPlayers {
  players: number;
  inputs: readonly Need[];
  rounds?: number;
}

const ROUNDS = 6;

/** Rounds that suit the players, going through all the games before any comes again, and with none twice running. */
export function planParty<Game extends { needs: Need; players: readonly number[]; shortRounds: readonly ShortRound[] }>(
  games: readonly Game[],
  { players, inputs, rounds = ROUNDS }: PartyPlayers,
  random: Random,
): { game: Game; short: ShortRound }[] {
  const offers = games
    .filter((game) => inputs.includes(game.needs) && game.players.includes(players))
    .map((game) => ({ game, shorts: random.shuffled(game.shortRounds) }));
  const plan: { game: Game; short: ShortRound }[] = [];
  for (let lap = 0; offers.length > 0 && plan.length < rounds; lap++) {
    // Those that still have a new round come first.
    const order = random
      .shuffled(offers)
      .sort((a, b) => Number(a.shorts.length <= lap) - Number(b.shorts.length <= lap));
    if (order[0].game === plan[plan.length - 1]?.game) order.splice(1, 0, ...order.splice(0, 1));
    plan.push(...order.map(({ game, shorts }) => ({ game, short: shorts[lap % shorts.length] })));
  }
  return plan.slice(0, rounds);
}

/** Everyone gets one star, up to two more by their score, and the best one more. */
export function starsFor({ par }: ShortRound, scores: readonly number[]): number[] {
  return scores.map(
    (score) =>
      1 +
      par.filter((mark) => score >= mark).length +
      Number(score === Math.max(...scores) && score > Math.min(...scores)),
  );
}
