import { distance, retain } from '../../../core/math';
import type { HandCandidate } from '../../roster/observation';
import { SAME_HAND } from '../../shared/landmarks';
import type { Frame } from '../../shared/picture';
import { HandTrack } from './following/hand-track';
import type { Reading } from './models/hand-models';
import { HAND_KEPT_MS } from './tuning';

/** The hands that are followed: those that play, and at most one newcomer. */
export class HandTracks {
  /** The oldest first. */
  readonly all: HandTrack[] = [];

  private playingIds: readonly number[] = [];
  private nextId = 1;

  get playing(): HandTrack[] {
    return this.all.filter(({ id }) => this.playingIds.includes(id));
  }

  get newcomer(): HandTrack | undefined {
    return this.all.find(({ id }) => !this.playingIds.includes(id));
  }

  add(reading: Reading, frame: Frame, hasArrived = false): HandTrack {
    const track = Object.assign(new HandTrack(this.nextId++, reading, frame), { hasArrived });
    this.all.push(track);
    return track;
  }

  clear(): void {
    this.all.length = 0;
  }

  /** Takes the roster's answer. A hand that has stopped playing is no longer followed. */
  setPlaying(ids: readonly number[]): void {
    retain(this.all, ({ id }) => ids.includes(id) || !this.playingIds.includes(id));
    this.playingIds = ids;
  }

  /** A slow machine gives a hand `slowness` times as long to be found again. */
  dropStale(time: number, slowness = 1): void {
    const isWithin = (since: number, ms: number): boolean => Math.abs(time - since) < ms * slowness;
    retain(this.all, ({ id, centre, trustedAt, foundAt, isLost }) =>
      this.playingIds.includes(id)
        ? isWithin(centre.at, HAND_KEPT_MS.unseen) && isWithin(trustedAt, HAND_KEPT_MS.doubtful)
        : !isLost && isWithin(foundAt, HAND_KEPT_MS.trial),
    );
  }

  /** Begins a frame. Finding each hand by its pixels aims the model, and stands in for it when it is late. */
  match(frame: Frame, slowness = 1): void {
    for (const track of this.all) track.match(frame, slowness);
  }

  /** Ends a frame. When two tracks are on one hand, the one whose motion led there gets it. */
  report(time: number): HandCandidate[] {
    const placed = this.all.filter(({ isPlaced }) => isPlaced).sort((a, b) => a.surprise - b.surprise);
    const shown = placed.filter((track, index) =>
      placed.slice(0, index).every((other) => distance(other.candidate, track.candidate) >= SAME_HAND * track.length),
    );
    return this.all.map((track) => track.report(time, shown.includes(track)));
  }
}
