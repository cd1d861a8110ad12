import { mean } from '../../core/math';
import type { Game, MenuEntry } from '../../game-kit/contract';
import type { Need, ShortRound } from '../../game-kit/rules/party';

/** Short rounds that everyone plays together, for a medal: a stop of the tour, or the day's. Its one mode names it. */
export interface Challenge extends MenuEntry {
  plan: { game: Game; short: ShortRound }[];
  needs: Need;
  /** Its medal is saved under this, so it must not change. */
  key: string;
  /** Without one, each go is different. */
  seed?: number;
}

export function isChallenge(entry: MenuEntry): entry is Challenge {
  return 'plan' in entry;
}

/** The scores that earn bronze, silver and gold. */
export function marksOf({ par: [good, great] }: ShortRound): number[] {
  return [Math.ceil(good / 2), good, great];
}

/** One weak player costs the others nothing. */
export function teamScore({ isShared }: ShortRound, scores: readonly number[]): number {
  return isShared ? scores.reduce((sum, score) => sum + score, 0) : Math.max(...scores);
}

/** From 0 for none to 3 for gold. Several rounds earn the mean of their own. */
export function medalFor(results: readonly { short: ShortRound; scores: readonly number[] }[]): number {
  return Math.round(
    mean(results.map(({ short, scores }) => marksOf(short).filter((mark) => teamScore(short, scores) >= mark).length)),
  );
}
