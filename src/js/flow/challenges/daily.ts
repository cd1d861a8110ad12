import { Random } from '../../core/random';
import { planParty } from '../../game-kit/rules/party';
import { GAMES } from '../../game/games';
import { DAILY } from '../menu-entries';
import type { Challenge } from './challenge';

const ROUNDS = 3;

export function dailyKey(day: string): string {
  return `daily/${day}`;
}

/** The same for everybody on a `day` such as `2027-01-31`, whatever they play with. */
export function dailyChallenge(day: string): Challenge {
  const seed = Number(day.replace(/-/g, ''));
  const plan = planParty(GAMES, { players: 1, inputs: ['pointer'], rounds: ROUNDS }, new Random(seed));
  // Each round's seed is one more than the last one's, and must not be tomorrow's.
  return { ...DAILY, modes: { [day]: DAILY.title }, plan, needs: 'pointer', key: dailyKey(day), seed: ROUNDS * seed };
}
