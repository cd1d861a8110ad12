import type { Random } from '../../core/random';

/** A game's short round for a party. */
export interface ShortRound {
  /** Reaches the rules as `twist`, and the `results` event as its mode. */
  id: string;
  /** One line, shown under the picture. */
  instruction: string;
  picture: string;
  seconds: number;
  /** The scores that earn a second and a third star. */
  par: [number, number];
}

const ROUNDS = 6;
const SHUFFLES = 30;

/** One round of every game, and others to make up the number, in an order that has no game twice running if it can. */
export function planParty<Game extends { shortRounds: readonly ShortRound[] }>(
  games: readonly Game[],
  random: Random,
): { game: Game; short: ShortRound }[] {
  const offers = games.map((game) => random.shuffled(game.shortRounds).map((short) => ({ game, short })));
  const [firsts, others] = [offers.flatMap((all) => all.slice(0, 1)), offers.flatMap((all) => all.slice(1))];
  let plan = [...random.shuffled(firsts), ...random.shuffled(others)].slice(0, ROUNDS);
  const repeats = (): boolean => plan.some(({ game }, index) => game === plan[index - 1]?.game);
  for (let shuffle = 0; shuffle === 0 || (shuffle < SHUFFLES && repeats()); shuffle++) plan = random.shuffled(plan);
  return plan;
}

/** Everyone gets one star, up to two more by their score, and whoever beats the other one more. */
export function starsFor({ par }: ShortRound, scores: readonly number[]): number[] {
  return scores.map(
    (score) => 1 + par.filter((mark) => score >= mark).length + Number(scores.some((other) => score > other)),
  );
}
