import { ABILITY_CHOICES } from '../core/abilities';
import { SLOTS, type Slot } from '../core/slots';

/** Every setting with a fixed set of values, in the order in which its button steps through them. The first is the default. */
export const CHOICES = {
  shouldUseCamera: [true, false],
  reach: ['auto', 'full'],
  dwellMs: [1000, 1500, 2000, 700],
  effectsVolume: [0.75, 1, 0, 0.25, 0.5],
  musicVolume: [0.5, 0.75, 1, 0, 0.25],
  /** How much later than the browser says a TV or a wireless speaker plays. */
  soundDelayMs: [0, 30, 60, 90, 120, 150, 180, 210, 240, 270, 300, 330, 360, -90, -60, -30],
  muted: [false, true],
  reducedMotion: [false, true],
  video: ['show', 'dim', 'hide', 'scene'],
  recordsReplay: [true, false],
  gentle: [false, true],
  mirror: [true, false],
  rotation: [0, 90, 180, 270],
  /** About 4, 10 and 25 minutes. */
  partyRounds: [6, 15, 36],
  ...ABILITY_CHOICES,
} as const;

export type ChoiceName = keyof typeof CHOICES;
export type Settings = { -readonly [Name in ChoiceName]: (typeof CHOICES)[Name][number] } & {
  /** Empty for the browser's own choice. */
  cameraId: string;
  /** Empty for the first. */
  blade: string;
  /** A language tag. Empty for the browser's. */
  language: string;
  /** The ids of the games that a party leaves out, with commas between. */
  partySkips: string;
  /** Each game that has been picked, as `game/mode`, the latest first, with commas between. */
  lastPlayed: string;
} & Record<Slot, string>;

export const DEFAULT_SETTINGS = {
  ...Object.fromEntries(Object.entries(CHOICES).map(([name, [first]]) => [name, first])),
  cameraId: '',
  blade: '',
  language: '',
  partySkips: '',
  lastPlayed: '',
  hat: '',
  cape: '',
  trail: '',
} as Settings;

export function isSetting(name: string, value: unknown): boolean {
  if (['cameraId', 'blade', 'language', 'partySkips', 'lastPlayed', ...SLOTS].includes(name))
    return typeof value === 'string';
  return Object.keys(CHOICES).includes(name) && (CHOICES[name as ChoiceName] as readonly unknown[]).includes(value);
}

export function nextOf<Value>(values: readonly Value[], current: Value): Value {
  return values[(values.indexOf(current) + 1) % values.length];
}
