// A person as the tracker reports them. Lengths on a body are in torsos: from the shoulders to the hips, about 50 cm.
import type { CameraPoint } from '../../core/math';
import type { Rgb } from './shirt';

/** A hand's length. */
export const HAND_IN_TORSOS = 0.37;
/** No hand is further than this from the middle of its own shoulders. */
export const REACH_IN_TORSOS = 1.75;
/** From the shoulders up to the middle of the head. */
export const NECK_IN_TORSOS = 0.42;

export interface Joint extends CameraPoint {
  /** From 0 to 1. The model places every joint somewhere, and only this tells a seen one from an invented one. */
  confidence: number;
}

/** The model is sure enough of it for a figure to be drawn by it. */
export function isDrawable({ confidence }: Joint): boolean {
  return confidence > 0.3;
}

/** Its place is its hand's, near the knuckles. */
export interface Arm extends Joint {
  /** Its hand was seen in the last reading, and not merely guessed at. */
  isSeen: boolean;
  /** `dipped` is an arm that was up, and has swung low without coming to rest. */
  state: 'down' | 'up' | 'dipped';
  /** Torsos below the shoulders. */
  drop: number;
  stillMs: number;
  /** Its top speed lately, in torsos a second. */
  speed: number;
}

/** Where someone is, and how large: the middle of their shoulders, and their torso in pixels. */
export interface BodyPosition extends CameraPoint {
  torso: number;
}

/** The evidence lately that someone wants to play. Its numbers run from 0 to 1. */
export interface Signs {
  /** They differ from the room as it has been. A poster does not. */
  isAlive: boolean;
  /** They step, bob or move an arm. */
  movement: number;
  /** They raise or swing an arm. */
  gesture: number;
  raisedHand: number;
}

/** Pairs of joints are left and right as the model takes them to be. Any that is outside the picture has no confidence. */
export interface Body extends BodyPosition {
  /** The same for as long as the tracker follows this person. */
  id: number;
  signs: Signs;
  /** From 1 for a face to -1 for a back. */
  facing: number;
  /** How sure the model has lately been of their head and shoulders, from 0 to 1. */
  presence: number;
  /** Torsos a second, across the picture. */
  velocity: number;
  /** How far their pixels have been followed in all. Unlike their place, no reading corrects it. */
  travel: CameraPoint;
  shirt: Rgb;
  /** Milliseconds from the frame in which they were last read to this one. */
  age: number;
  head: Joint;
  shoulders: Joint[];
  elbows: Joint[];
  hips: Joint[];
  knees: Joint[];
  ankles: Joint[];
  /** Each keeps its index, even when the model takes left for right. */
  arms: Arm[];
}
