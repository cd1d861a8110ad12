import { PLAYER_COUNTS } from '../core/players';
import type { Game, MenuEntry } from '../game-kit/contract';
import { GAMES } from '../game/games';
import { ICONS } from '../ui/icons';
import { inPagesOf } from './screens/pages';

export const PARTY: MenuEntry = {
  id: 'party',
  title: 'party.title',
  tagline: 'party.tagline',
  poster: [ICONS.party, ICONS.star, ICONS.crown],
  colours: ['#ff4f9a', '#8a3cff'],
  modes: { classic: 'common.classic' },
  players: PLAYER_COUNTS,
};

const CARDS_A_PAGE = 4;
const [FIRST_PAGE, ...LATER_PAGES] = inPagesOf(CARDS_A_PAGE, GAMES);
/** The first page has the party too. */
export const TITLE_PAGES: readonly (readonly MenuEntry[])[] = [[...FIRST_PAGE, PARTY], ...LATER_PAGES];
export const MENU_ENTRIES = TITLE_PAGES.flat();

export function isGame(entry: MenuEntry): entry is Game {
  return entry !== PARTY;
}
