import { clamp, norm, type Size, type StagePoint } from '../../core/math';
import type { Random } from '../../core/random';
import type { Pointer, Stroke } from '../../input/pointer';
import type { Attendance } from './attendance';

/** The screen's size in units. Positions are fractions of the screen; sizes and speeds are in units. */
export type Field = Readonly<Size>;

export interface Setup {
  /** One of the game's own. */
  mode: string;
  /** The id of one of the game's short rounds, which the party's clock will end. */
  twist?: string;
  /** Larger and slower targets, no bombs or lives, and nothing that needs a press. */
  isGentle?: boolean;
  players: number;
  /** Live. Without it, everyone is always there. */
  attendance?: Attendance;
  random: Random;
  /** Live: it changes when the window does. */
  field: Field;
}

/** Something on the screen that a player can go for. */
export interface Target extends StagePoint {
  id: number;
  /** Each game has its own. */
  kind: string;
  radius: number;
  face?: string;
}

export interface Stat {
  label: string;
  value: number;
}

/** A round as pure logic. */
export interface Rules<Event = unknown> {
  readonly scores: readonly number[];
  readonly isOver: boolean;
  /** For the music: seconds on a clock of its own, and whether play is at its wildest. */
  readonly timeLeft?: number;
  readonly isFrantic?: boolean;
  /** Advances by `seconds`, and returns what happened, in order. The list is reused by the next step. */
  step(seconds: number, pointers: readonly Pointer[]): readonly Event[];
  targets(): Target[];
  /** For the results screen. */
  stats(): Stat[];
}

/** In units. */
export function gap(field: Field, a: StagePoint, b: StagePoint): number {
  return norm((a.x - b.x) * field.width, (a.y - b.y) * field.height);
}

/** How close a stroke passes to a point, in units. */
export function strokeGap(field: Field, { from, to }: Stroke, point: StagePoint): number {
  const alongX = (to.x - from.x) * field.width;
  const alongY = (to.y - from.y) * field.height;
  const offX = (point.x - from.x) * field.width;
  const offY = (point.y - from.y) * field.height;
  const share = clamp((offX * alongX + offY * alongY) / (alongX ** 2 + alongY ** 2 || 1), 0, 1);
  return norm(offX - alongX * share, offY - alongY * share);
}

/** Events that any game may have. */
export type Call = { type: 'ready' | 'go' } | { type: 'out'; player: number };
