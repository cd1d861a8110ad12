import { ABILITY_CHOICES, type Abilities } from '../core/abilities';
import { SLOTS, type Slot } from '../core/slots';
import { isSetting } from './settings';

export type OwnSettings = Abilities & Record<'blade' | Slot, string>;

/** What is kept of one player. It says nothing of how they look. */
export interface Profile {
  /** Empty for their animal's. */
  name: string;
  /** Only those that they have changed. */
  settings: Partial<OwnSettings>;
  learned: string[];
  /** Their best score, by board. */
  best: Record<string, number>;
  /** Those on which they have played, as `2026-12-31`. */
  days: string[];
  secondsMoved: number;
}

export function emptyProfile(): Profile {
  return { name: '', settings: {}, learned: [], best: {}, days: [], secondsMoved: 0 };
}

export function isOwnSetting(name: string, value: unknown): boolean {
  return ['blade', ...SLOTS, ...Object.keys(ABILITY_CHOICES)].includes(name) && isSetting(name, value);
}

export function noteBest({ best }: Profile, board: string, points: number): void {
  if (points > (best[board] ?? 0)) best[board] = points;
}

/** Adds to `own` what it lacks. A second time changes nothing, so the time moved is not summed. */
export function mergeProfile(own: Profile, other: Profile): void {
  own.name ||= other.name;
  own.settings = { ...other.settings, ...own.settings };
  own.learned = [...new Set([...own.learned, ...other.learned])];
  own.days = [...new Set([...own.days, ...other.days])].sort();
  own.secondsMoved = Math.max(own.secondsMoved, other.secondsMoved);
  for (const [board, points] of Object.entries(other.best)) noteBest(own, board, points);
}

/** In the player's own time zone. Sweden writes dates as ISO does. */
export function today(): string {
  return new Date().toLocaleDateString('sv');
}
