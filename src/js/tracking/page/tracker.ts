import type { Lifetime } from '../../core/lifetime';
import type { Player } from '../roster/state';
import type { CutOut } from '../shared/cut-out';
import type { TrackingResult } from '../shared/result';
import type { Backend, TrackerSettings } from '../shared/settings';

export type TrackerKind = 'worker' | 'classic';

/** As a link gives them. */
export type TrackerOptions = { tracker: TrackerKind | 'auto' } & { [Part in keyof Backend]: Backend[Part] | 'auto' };

/** Of the body models. */
export type ArmState = 'off' | 'loading' | 'on' | 'failed';

export interface TrackerEvents {
  progress(share: number): void;
  result(result: TrackingResult): void;
  cutOut(cutOut: CutOut): void;
  backend(backend: Backend): void;
  arms(state: ArmState): void;
  /** The tracker is working, and waits for frames. This tells a frozen camera from a hung tracker. */
  heartbeat(): void;
  failure(error: unknown): void;
}

export interface Tracker {
  watch(video: HTMLVideoElement, stream: MediaStream): void;
  configure(settings: TrackerSettings): void;
  /** Keeps the seats that an earlier tracker gave out, for when the same people are seen again. */
  restore(players: Player[]): void;
}

export type LoadTracker<Loaded = Tracker> = (events: TrackerEvents, life: Lifetime) => Promise<Loaded>;
