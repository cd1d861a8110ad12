import type { StagePoint } from '../core/math';
import type { MoveKind, Stance } from './moves/move';

/** An elbow or a hand that was not seen is left out. */
export interface Side {
  shoulder: StagePoint;
  elbow: StagePoint | undefined;
  hand: StagePoint | undefined;
}

/** Each joint has a confidence from 0 to 1, which is 0 outside the picture. */
export type Leg = Record<'hip' | 'knee' | 'ankle', StagePoint & { confidence: number }>;

/** Someone's body where the screen shows it, as the camera last saw it. Its place is the middle of the shoulders. */
export interface Skeleton extends StagePoint {
  id: number;
  /** Undefined for someone without a seat. */
  player: number | undefined;
  /** They stand or sit back from the camera, and not at a desk. */
  isFar: boolean;
  /** The picture goes on down to where their knees would be. */
  hasLegs: boolean;
  /** In units. */
  torso: number;
  /** Where their shoulders have been lately, which a sway does not move. */
  home: StagePoint;
  head: StagePoint;
  /** From the screen's left. */
  sides: Side[];
  legs: Leg[];
  /** It changes with each of the camera's frames. */
  stance: Stance;
  /** Those that have been recognised since the last step, and the seconds since the camera saw each. */
  moves: { kind: MoveKind; age: number }[];
  /** Seconds since the camera saw this. */
  age: number;
  /** This is the first step to have it. */
  isFresh: boolean;
}
