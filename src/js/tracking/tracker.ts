import type { Sighting } from './sighting';

export type TrackerKind = 'worker' | 'classic';

/** Where the models run, and which landmark model it is. */
export interface Engine {
  inference: 'cpu' | 'gpu';
  model: 'lite' | 'full';
}

export type Wishes = { tracker: TrackerKind | 'auto' } & { [Part in keyof Engine]: Engine[Part] | 'auto' };

/** What is needed of the tracker just now. */
export interface Demand {
  hands: number;
  /** More hands that may join in, if they are plainly raised. */
  guests: number;
  /** Quarter turns clockwise that stand the camera's picture upright. */
  turns: number;
  /** Nobody is playing: while no hand shows, a few looks a second will do. */
  mayIdle: boolean;
}

export const FIRST_DEMAND: Demand = { hands: 1, guests: 0, turns: 0, mayIdle: false };
export const FIRST_ENGINE: Engine = { inference: 'cpu', model: 'lite' };
export const IDLE_GAP_MS = 200;

export interface TrackerEvents {
  progress(share: number): void;
  sighting(sighting: Sighting): void;
  engine(engine: Engine): void;
  /** The tracker is well, and only waits for frames. Tells a frozen camera from a hung tracker. */
  heartbeat(): void;
  failure(error: unknown): void;
}

export interface Tracker {
  watch(video: HTMLVideoElement, stream: MediaStream): void;
  setDemand(demand: Demand): void;
}
