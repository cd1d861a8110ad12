import { everyone } from '../../core/players';
import type { Player } from '../../tracking/roster/state';

export type Seated = Pick<Player, 'seat' | 'holder' | 'isFar'>;

/** Something that belongs to a player. `holder` is the roster's name for them, once they have had a seat across the room. */
export interface Held {
  holder?: number;
}

/**
 * Keeps a list by seat with its people when seats are numbered anew. A newcomer takes over from someone absent, who is
 * most often the same person come back, or else is added. Returns the same list if nothing has changed.
 */
export function reseat<Item extends Held>(items: Item[], players: readonly Seated[], create: () => Item): Item[] {
  if (players.every(({ seat, holder, isFar }) => !isFar || items[seat]?.holder === holder)) return items;
  const seated = players.filter(({ isFar }) => isFar);
  const absent = items.filter((item) => seated.every(({ holder }) => holder !== item.holder));
  const count = Math.max(items.length, ...seated.map(({ seat }) => seat + 1));
  return everyone(count).map((seat) => {
    const holder = seated.find((player) => player.seat === seat)?.holder;
    const own = holder === undefined ? undefined : items.find((item) => item.holder === holder);
    const item = own ?? absent.shift() ?? create();
    return { ...item, holder: holder ?? item.holder };
  });
}
