// A person as the tracker reports them. Lengths on a body are in torsos: from the shoulders to the hips, about 50 cm.
import { distance, type CameraPoint, type Size } from '../../core/math';
import type { Look } from './look';

/** A hand's length. */
export const HAND_IN_TORSOS = 0.37;
/** No hand is further than this from the middle of its own shoulders. */
export const REACH_IN_TORSOS = 1.75;
/** A torso that takes this much of the picture's height is at a desk. So is a `bust`, which ends within `chest` torsos. */
const NEAR = { torso: 0.62, bust: 0.45, chest: 0.62 };

export interface Joint extends CameraPoint {
  /** From 0 to 1. The model places every joint somewhere, and only this tells a seen one from an invented one. */
  confidence: number;
}

/** Its place is its hand's, near the knuckles. */
export interface Arm extends CameraPoint {
  /** Its hand was seen in the last reading, and not merely guessed at. */
  isSeen: boolean;
  /** `dipped` is an arm that was up, and has swung low without coming to rest. */
  state: 'down' | 'up' | 'dipped';
  /** Torsos below the shoulders. */
  drop: number;
  stillMs: number;
}

/** Where someone is, and how large: the middle of their shoulders, and their torso in pixels. */
export interface Stance extends CameraPoint {
  torso: number;
}

/** Nothing below the arms is followed, since the model invents the legs of anyone who is seated or cut off. */
export interface Body extends Stance {
  /** The same for as long as the tracker follows this person. */
  id: number;
  /** They face us, and have raised a hand lately or have a seat. */
  wantsToPlay: boolean;
  look: Look;
  /** Milliseconds from the frame in which they were last read to this one. */
  age: number;
  head: Joint;
  shoulders: Joint[];
  elbows: Joint[];
  /** Each keeps its index, even when the model takes left for right. */
  arms: Arm[];
}

export function isNear({ y, torso }: Stance, { height }: Size): boolean {
  return torso > (height - y < NEAR.chest * torso ? NEAR.bust : NEAR.torso) * height;
}

/** Hand lengths from a palm to an arm's hand. */
export function gapTo(palm: CameraPoint, arm: CameraPoint, { torso }: Stance): number {
  return distance(palm, arm) / (HAND_IN_TORSOS * torso);
}

/** A palm that is closer than this many hand lengths to an arm's hand is that hand. */
export const ON_ARM = 1.3;
