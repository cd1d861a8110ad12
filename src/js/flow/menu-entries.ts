import { PLAYER_COUNTS } from '../core/players';
import type { Game, MenuEntry } from '../game-kit/contract';
import { GAMES } from '../game/games';
import { ICONS } from '../ui/icons';

export const PARTY: MenuEntry = {
  id: 'party',
  title: 'party.title',
  tagline: 'party.tagline',
  poster: [ICONS.party, ICONS.star, ICONS.crown],
  colours: ['#ff4f9a', '#8a3cff'],
  modes: { classic: 'common.classic' },
  players: PLAYER_COUNTS,
};

/** The title's first page ends with the party. */
const BEFORE_PARTY = 4;
/** Everything that has a card on the title screen, in order. */
export const MENU_ENTRIES: readonly MenuEntry[] = [
  ...GAMES.slice(0, BEFORE_PARTY),
  PARTY,
  ...GAMES.slice(BEFORE_PARTY),
];

export function isGame(entry: MenuEntry): entry is Game {
  return entry !== PARTY;
}
