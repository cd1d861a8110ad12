import type { Sighting } from './hand';

export type TrackerKind = 'worker' | 'classic';

/** What the game needs of the tracker just now. */
export interface Demand {
  hands: number;
  /** Nobody is playing: while no hand shows, a few looks a second will do. */
  mayIdle: boolean;
}

export const IDLE_GAP_MS = 200;

export interface TrackerEvents {
  progress(share: number): void;
  sighting(sighting: Sighting): void;
  /** The tracker is well, and only waits for frames. Tells a frozen camera from a hung tracker. */
  heartbeat(): void;
  failure(error: unknown): void;
}

export interface Tracker {
  watch(video: HTMLVideoElement, stream: MediaStream): void;
  setDemand(demand: Demand): void;
}
