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

  /** The scores that earn a second and a third star. */
  par: [number, number];
}

/** What a game is played with: any pointer, be it a finger, a mouse or a remote, or only a camera. */
export type Need = 'pointer' | 'camera';

/** Those present, and what they have to play with. */
export interface PartyPlayers {
  players: number;
  inputs: readonly Need[];
}

const ROUNDS = 6;
const SHUFFLES = 30;

/** Rounds that suit the players, of as many different games as there are, with no game twice running if that can be. */
export function planParty<Game extends { needs: Need; players: readonly number[]; shortRounds: readonly ShortRound[] }>(
  games: readonly Game[],
  { players, inputs }: PartyPlayers,
  random: Random,
): { game: Game; short: ShortRound }[] {
  const offers = games
    .filter((game) => inputs.includes(game.needs) && game.players.includes(players))
    .map((game) => random.shuffled(game.shortRounds).map((short) => ({ game, short })));
  const [firsts, others] = [offers.flatMap((all) => all.slice(0, 1)), offers.flatMap((all) => all.slice(1))];
  let plan = [...random.shuffled(firsts), ...random.shuffled(others)].slice(0, ROUNDS);
  const repeats = (): boolean => plan.some(({ game }, index) => game === plan[index - 1]?.game);
  for (let shuffle = 0; shuffle === 0 || (shuffle < SHUFFLES && repeats()); shuffle++) plan = random.shuffled(plan);
  return plan;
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
