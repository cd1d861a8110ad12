// What the page tells a tracker. None of it depends on what the tracker has seen.

/** What a player is followed by. `auto` is the finger where that can be read, and otherwise the arm. */
export type Sense = 'auto' | 'finger' | 'arm';

/**
 * How seats are given. In a `menu` everyone who raises a hand gets one. `joining` and a `round` fill those of their
 * players with the likeliest people, and an `open` round seats everyone in view. `nearest` is for the
 * library, and seats whoever faces the camera.
 */
export type Seating = 'menu' | 'joining' | 'round' | 'open' | 'nearest';

/** What the current screen wants from the roster. */
export interface RosterRequest {
  players: number;
  seating: Seating;
  /** How many hands each player may point with. */
  handsEach: number;
  /** `body` is `arm` once somebody stands back. Until then a finger works, or someone at a desk could not leave. */
  sense: Sense | 'body';
  /** Seats are numbered from the screen's left, which is the picture's right in a mirror. */
  isMirrored: boolean;
}

export interface TrackerSettings {
  request: RosterRequest;
  /** Quarter turns clockwise that stand the camera's picture upright. */
  turns: number;
  /** Nobody is playing, so a few frames a second are enough until a hand shows. */
  mayIdle: boolean;
  /** From 0 for the finest. Undefined if no cut-outs are wanted. */
  cutOutDetail: number | undefined;
  /** Cut-outs have a rim in their seat's colour. */
  hasRims: boolean;
  /** A game reads jumps and steps, which a bumped camera must not pass for. */
  usesMoves: boolean;
  /** A slow machine does without the larger landmark model. */
  allowsFullModel: boolean;
}

export const FIRST_SETTINGS: TrackerSettings = {
  request: { players: 1, seating: 'menu', handsEach: 1, sense: 'finger', isMirrored: true },
  turns: 0,
  mayIdle: false,
  cutOutDetail: undefined,
  hasRims: true,
  usesMoves: false,
  allowsFullModel: true,
};

/** The pause between frames while the tracker is idle. */
export const IDLE_GAP_MS = 200;

/** Where the models run, and which landmark model it is. */
export interface Backend {
  inference: 'cpu' | 'gpu';
  model: 'lite' | 'full';
}

export const FIRST_BACKEND: Backend = { inference: 'cpu', model: 'lite' };
