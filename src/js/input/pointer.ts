import type { StagePoint } from '../core/math';
import type { Direction } from './command';

export interface Stroke {
  from: StagePoint;
  to: StagePoint;
  /** Units a second; see Viewport. */
  speed: number;
  /** Seconds since it happened. */
  age: number;
}

/** A click, placed where and when the player aimed it. */
export interface Press extends StagePoint {
  /** Seconds since then. */
  age: number;
}

/** A finger, a mouse, a touch or a remote during one step of the rules, which cannot tell which it is. */
export interface Pointer extends StagePoint {
  id: number;
  /** Whose it is. A touch screen, and a device that has found no seat, belongs to nobody. */
  player: number | undefined;
  /** What was drawn during this step. Part of it may be predicted, or bridge a dropout. */
  stroke: Stroke;
  /** Units a second by which it is getting anywhere. A tremor does not count. */
  drift: number;
  /** Movement that was really observed, once it is known. Only this may be held against a player. */
  proven: Stroke | undefined;
  press: Press | undefined;
  /** An arrow of a remote, in a game that takes them one by one. OK counts as up. */
  nudge?: Direction;
  /** Extra tolerance, in units, for a device that is hard to aim. */
  slack: number;
  /** Whether keeping it on something is a deliberate act. */
  canRest: boolean;
}
