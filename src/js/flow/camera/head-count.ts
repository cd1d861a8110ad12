import type { Config } from '../../config';

import type { RosterState } from '../../tracking/roster/state';

/** For this long after someone has taken a seat, the others in view may be about to. */
const GATHERING_MS = 3000;

/** Lets Players follow how many have raised a hand across the room. It lowers no number that somebody has set. */
export class HeadCount {
  /** A hand that was raised to join may have come to rest on a game, and must not start it without the others. */
  isGathering = false;
  private sinceJoinMs = Infinity;
  private seated = 0;
  /** The number that this last set, while that stands. */
  private followed: number | undefined;

  constructor(private readonly config: Pick<Config, 'options' | 'set'>) {}

  /** Call on every frame. */
  update(roster: RosterState, elapsedMs = 0): void {
    const { config } = this;
    const [before, seated] = [this.seated, seatedAcrossRoom(roster)];
    this.seated = seated;
    this.sinceJoinMs = seated > before ? 0 : this.sinceJoinMs + elapsedMs;
    this.isGathering =
      roster.seating === 'menu' &&
      this.sinceJoinMs < GATHERING_MS &&
      roster.people.some(({ isGuest, isFar }) => isGuest && isFar);
    if (config.options.players !== this.followed) this.followed = undefined;
    if (roster.seating !== 'menu' || seated === before) return;
    if (seated > before ? seated > config.options.players : this.followed !== undefined)
      config.set({ players: (this.followed = Math.max(seated, 1)) });
  }
}

/** It includes those who are out of sight for a moment. */
export function seatedAcrossRoom({ players }: RosterState): number {
  return players.filter(({ isFar }) => isFar).length;
}
