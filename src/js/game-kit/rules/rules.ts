import { USUAL_ABILITIES, type Abilities } from '../../core/abilities';
import { clamp, lerp, norm, type Size, type StagePoint } from '../../core/math';
import type { Random } from '../../core/random';
import type { Pointer, Stroke } from '../../input/pointer';
import type { Skeleton } from '../../input/skeleton';
import type { Phrase } from '../../words/message';
import type { Attendance } from './attendance';
import type { Posture } from './posture';

/** The screen's size in units. Positions are fractions of the screen; sizes and speeds are in units. */
export type Field = Readonly<Size>;

export interface Setup {
  /** One of the game's own. */
  mode: string;
  /** The id of one of the game's short rounds, which the party's clock will end. */
  twist?: string;
  /** Larger and slower targets, no bombs or lives, and nothing that needs a press. */
  isGentle?: boolean;
  /** Someone here has never scored in this game, so the round cannot be lost before a first success. */
  isFirst?: boolean;
  players: number;
  /** Live. Without it, everyone is always there. */
  attendance?: Attendance;
  /** By player. Left and right are the screen's. */
  abilities?: readonly Abilities[];
  random: Random;
  /** Live: it changes when the window does. */
  field: Field;
}

/** Something on the screen that a player can go for. */
export interface Target extends StagePoint, Partial<Posture> {
  id: number;
  /** Each game has its own. */
  kind: string;
  radius: number;
  face?: string;
  /** Seconds until it must be met. */
  dueIn?: number;
  /** Whose posture it asks for. */
  seat?: number;
}

/** A round that is played to a song. */
export interface SongClock {
  /** Seconds into the song. */
  readonly position: number;
  /** The music has stopped, as a part of the game. */
  readonly isSilent: boolean;
  /** Moves it towards what the player hears. */
  follow(heard: number): void;
}

export interface Stat {
  label: Phrase;
  value: number;
}

/** A round as pure logic. */
export interface Rules<Event = unknown> {
  readonly scores: readonly number[];
  readonly isOver: boolean;
  /** For the music: seconds on a clock of its own, and whether play is at its wildest. */
  readonly timeLeft?: number;
  readonly isFrantic?: boolean;
  readonly song?: SongClock;
  /** Both hands straight up are part of the game just now, and do not bring up the pause sign. */
  readonly wantsHandsUp?: boolean;
  /** Advances by `seconds`, and returns what happened, in order. The list is reused by the next step. */
  step(seconds: number, pointers: readonly Pointer[], skeletons: readonly Skeleton[]): readonly Event[];
  targets(): Target[];
  /** For the results screen. */
  stats(): Stat[];
}

/** A player's place from the screen's left. */
export function laneOf({ attendance }: Setup, player: number): number {
  return attendance?.laneOf(player) ?? player;
}

export function abilitiesOf({ abilities }: Pick<Setup, 'abilities'>, player: number | undefined): Abilities {
  return abilities?.[player ?? -1] ?? USUAL_ABILITIES;
}

/** In units. */
export function gap(field: Field, a: StagePoint, b: StagePoint): number {
  return norm((a.x - b.x) * field.width, (a.y - b.y) * field.height);
}

/** The point that lies so many units to the right of another, and below it. */
export function beside(field: Field, { x, y }: StagePoint, across: number, down: number): StagePoint {
  return { x: x + across / field.width, y: y + down / field.height };
}

export function between(from: StagePoint, to: StagePoint, share: number): StagePoint {
  return { x: lerp(from.x, to.x, share), y: lerp(from.y, to.y, share) };
}

type Line = Pick<Stroke, 'from' | 'to'>;

/** How far along a stroke it comes closest to a point, from 0 to 1. */
export function closestShare(field: Field, { from, to }: Line, point: StagePoint): number {
  const alongX = (to.x - from.x) * field.width;
  const alongY = (to.y - from.y) * field.height;
  const offX = (point.x - from.x) * field.width;
  const offY = (point.y - from.y) * field.height;
  return clamp((offX * alongX + offY * alongY) / (alongX ** 2 + alongY ** 2 || 1), 0, 1);
}

/** How close a stroke passes to a point, in units. */
export function strokeGap(field: Field, line: Line, point: StagePoint): number {
  const { from, to } = line;
  const share = closestShare(field, line, point);
  return norm(
    (point.x - lerp(from.x, to.x, share)) * field.width,
    (point.y - lerp(from.y, to.y, share)) * field.height,
  );
}

/** Events that any game may have. */
export type CommonEvent = { type: 'ready' | 'go' } | { type: 'out'; player: number };
