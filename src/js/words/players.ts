// What the players are called, wherever one is named.
import type english from './languages/en';
import { say } from './say';

/** A team has no animal. */
export interface Identity {
  animal?: keyof typeof english.animals;
  /** Empty for the animal's own. */
  name: string;
}

let identities: readonly (Identity | undefined)[] = [];

/** By seat. A guest has none. */
export function setIdentities(bySeat: typeof identities): void {
  identities = bySeat;
}

export function identityOf(player: number): Identity | undefined {
  return identities[player];
}

export function nameOf({ animal, name }: Identity): string {
  return name || (animal ? say(`animals.${animal}`) : '');
}

/** A sentence about a player, with their name, or else their number. */
export function sayAbout(id: 'hud.turnOf' | 'hud.out' | 'results.winner', player: number): string {
  const identity = identities[player];
  return identity ? say(`${id}Named`, { name: nameOf(identity) }) : say(id, { player: player + 1 });
}
