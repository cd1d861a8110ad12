import { PLAYER_COUNTS } from '../core/players';
import type { Game, MenuEntry } from '../game-kit/contract';
import { GAMES } from '../game/games';
import { ICONS } from '../ui/icons';

export const PARTY: MenuEntry = {
  id: 'party',
  title: 'party.title',
  tagline: 'party.tagline',
  poster: [ICONS.party, ICONS.star, ICONS.crown],
  preview: 'toss',
  colours: ['#ff4f9a', '#8a3cff'],
  modes: { classic: 'common.classic' },
  players: PLAYER_COUNTS,
};

export const TOUR: MenuEntry = {
  ...PARTY,
  id: 'tour',
  title: 'tour.title',
  tagline: 'tour.tagline',
  poster: [ICONS.map, ICONS.silver, ICONS.gold],
  preview: 'sway',
  colours: ['#19c2a0', '#2a6fe8'],
};

export const DAILY: MenuEntry = {
  ...PARTY,
  id: 'daily',
  title: 'daily.title',
  tagline: 'daily.tagline',
  poster: [ICONS.sunrise, ICONS.star, ICONS.bronze],
  preview: 'float',
  colours: ['#ffb02e', '#ff5a7a'],
};

/** Those that have best scores, and that a link can open. */
export const MENU_ENTRIES: readonly MenuEntry[] = [...GAMES, PARTY];

/** In the order of the title. Those who stand back get the games for the whole body first, and games of moves before all. */
export function titleEntries(isAcrossRoom: boolean): MenuEntry[] {
  const rank = ({ isByBody, usesMoves }: Game): number => (isAcrossRoom ? Number(!isByBody) + Number(!usesMoves) : 0);
  return [...[...GAMES].sort((a, b) => rank(a) - rank(b)), PARTY, TOUR, DAILY];
}

export function isGame(entry: MenuEntry): entry is Game {
  return 'shortRounds' in entry;
}
