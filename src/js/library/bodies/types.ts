// The public types of `wavecade/bodies`, described in docs/bodies.md.
import type { CommonOptions, ProblemEvents, Tracking } from '../common-types';

export interface BodiesOptions extends CommonOptions {
  /** How many are seated, from 1 to 4. 1 by default. */
  players?: number;
  /** `true` gives each person a `cutOut`. It takes about twice the time. */
  cutOuts?: boolean;
}

/** Left and right are the person's own. The picture is mirrored, so they are the screen's too. */
export type JointName = 'nose' | `${'left' | 'right'}${'Shoulder' | 'Elbow' | 'Wrist' | 'Hip' | 'Knee' | 'Ankle'}`;

/** In CSS pixels of the viewport, which the mirrored picture covers. */
export interface BodyJoint {
  x: number;
  y: number;
  /** From 0 to 1. */
  confidence: number;
}

/** A person without their room, mirrored: `context.drawImage(image, x, y, width, height)`. */
export interface BodyCutOut {
  /** It is drawn over with their next picture. */
  image: HTMLCanvasElement;
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface BodyPerson {
  /** From 0. */
  seat: number;
  /** One that is not seen is left out. */
  joints: Partial<Record<JointName, BodyJoint>>;
  /** CSS pixels from their shoulders to their hips. */
  torso: number;
  /** Torsos above their standing height. It is negative in a duck. */
  height: number;
  /** Torsos to the right of where they usually stand. */
  place: number;
  /** Degrees to the right. */
  lean: number;
  isSeated: boolean;
  cutOut?: BodyCutOut;
}

export interface BodyMove {
  seat: number;
  kind: 'jump' | 'duck' | 'left' | 'right';
  /** When the camera saw it, on the clock of `performance.now()`. */
  at: number;
}

export interface BodiesEvents extends ProblemEvents {
  /** On each drawn frame while anyone has a seat and is in view, and once with nobody when the last has gone. */
  people: BodyPerson[];
  move: BodyMove;
}

export interface Bodies extends Tracking<BodiesEvents> {
  readonly people: BodyPerson[];
}
