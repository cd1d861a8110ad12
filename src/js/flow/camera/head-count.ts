import type { Config } from '../../config';

import type { RosterState } from '../../tracking/roster/state';

/** Lets Players follow how many have raised a hand across the room. It lowers no number that somebody has set. */
export class HeadCount {
  private seated = 0;
  /** The number that this last set, while that stands. */
  private followed: number | undefined;

  constructor(private readonly config: Pick<Config, 'options' | 'set'>) {}

  /** Call on every frame. */
  update(roster: RosterState): void {
    const { config } = this;
    const [before, seated] = [this.seated, seatedAcrossRoom(roster)];
    this.seated = seated;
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
