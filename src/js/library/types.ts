// The public types of `wavecade/hands`, described in docs/library.md.
import type { CommonOptions, ProblemEvents, Tracking, TrackingProblem } from './common-types';

export interface HandsOptions extends CommonOptions {
  /** `auto`, the default, brings every corner of the page within easy reach. `full` maps the whole picture to the page. */
  reach?: 'auto' | 'full';
  /** 1 by default. */
  hands?: 1 | 2;
  /** `true` lets an arm point where fingers are too far, fast or dark to read. It downloads 3.8 MB more. */
  arms?: boolean;
  /** `false` draws no cursor. */
  cursor?: boolean;
  /** `false` sends no events to the page's elements, and scrolls nothing. */
  events?: boolean;
  /** How long a finger rests on something to click it. 1000 by default. */
  dwellMs?: number;
}

/** In CSS pixels of the viewport. */
export interface HandPointer {
  /** The `pointerId` of its events. A hand that was lost for a while comes back with a new one. */
  id: number;
  x: number;
  y: number;
  pressed: boolean;
  /** An arm never presses. */
  by: 'finger' | 'arm';
}

/** A pinch or a fist, placed where and when the finger pointed before it closed. */
export interface HandPress {
  id: number;
  x: number;
  y: number;
  /** On the clock of `performance.now()`. */
  aimedAt: number;
}

export interface HandLandmarks {
  capturedAt: number;
  width: number;
  height: number;
  /** Each has MediaPipe's 21 points, in pixels of the unmirrored picture. */
  hands: { id: number; landmarks: { x: number; y: number; z: number }[] }[];
}

export type HandProblem = TrackingProblem;

export interface HandsEvents extends ProblemEvents {
  /** On each drawn frame while a hand is up, and once with none when the last has gone. */
  pointers: HandPointer[];
  press: HandPress;
  /** Once for each camera frame, with or without a hand. */
  landmarks: HandLandmarks;
}

export interface Hands extends Tracking<HandsEvents> {
  readonly pointers: HandPointer[];
}
