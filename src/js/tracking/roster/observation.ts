import type { CameraPoint, Size } from '../../core/math';
import type { Body } from '../shared/body';
import type { Hand, Landmarks } from '../shared/landmarks';

/** A hand that a tracker follows, whether or not it plays. */
export interface HandCandidate {
  id: number;
  /** Undefined if it could not be placed in this frame. */
  hand: Hand | undefined;
  /** As it was last seen. */
  points: Landmarks;
  palm: CameraPoint;
  /** Camera pixels. */
  length: number;
  /** Hand lengths a second. */
  speed: number;
  /** The model has been sure of it. */
  isConfirmed: boolean;
  /** Readings in a row that found no hand, and whether there were enough of them to call it lost. */
  misses: number;
  isLost: boolean;
  /** How much it has moved lately, from 0 to 1. */
  activity: number;
  isIdle: boolean;
  stillMs: number;
  /** Since it was last up with a finger out. */
  loweredMs: number;
  /** It was found where something had just moved. */
  hasArrived: boolean;
  /** It has pointed, or moved about, at some time. */
  hasPlayed: boolean;
  /** If it has never looked unlike the room there, the time since it was first found. It may be a picture on the wall. */
  unmovedMs?: number;
}

/** What was seen in one frame. */
export interface Observation {
  /** Milliseconds on the camera's clock. */
  time: number;
  picture: Size;
  hands: readonly HandCandidate[];
  bodies: readonly Body[];
}
