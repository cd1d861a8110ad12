import type { HandCandidate } from '../../roster/observation';
import type { KnownHand } from '../../shared/landmarks';
import type { Frame } from '../../shared/picture';
import type { Timer } from '../../shared/timer';
import { slownessOf } from '../models/reading-time';
import { HandFinder } from './finding/hand-finder';
import type { HandTrack } from './following/hand-track';
import { placesOf, PoseReader } from './following/pose-reader';
import { HandTracks } from './hand-tracks';
import type { HandModels } from './models/hand-models';

/** What the hand models do with one frame, if they are free. */
export interface HandJobs {
  readings: HandTrack[];
  /** How long the frame waits for those. */
  waitMs: number;
  /** For the rest of the frame: a reading of a newcomer, a search at the end of an arm, or a search for any new hand. */
  extra: { read: HandTrack } | { hint: KnownHand } | { search: { isThorough: boolean } } | undefined;
}

/** Finds hands and follows them. */
export class HandTracker {
  readonly tracks = new HandTracks();
  /** The frame that the models are working on, which must not be written over. */
  frameInUse: Frame | undefined;
  /** When the last search ended, on the frames' clock. */
  searchedAt = -Infinity;
  /** The frame of the last search at the end of an arm, and how many there have been. */
  hintedAt = -Infinity;
  hints = 0;
  private readonly finder: HandFinder;
  private readonly reader: PoseReader;

  constructor(
    private readonly models: HandModels,
    private readonly timer: Timer,
    private readonly onError: (error: unknown) => void,
  ) {
    this.finder = new HandFinder(models);
    this.reader = new PoseReader(models, this.finder);
  }

  get readMs(): number {
    return this.models.pace.readMs;
  }

  get slowness(): number {
    return slownessOf(this.readMs);
  }

  async run(frame: Frame, { readings, waitMs, extra }: HandJobs): Promise<HandCandidate[]> {
    this.tracks.match(frame, this.slowness);
    if (!this.frameInUse) {
      this.frameInUse = frame;
      const read = this.read(readings, frame);
      read.then(() => extra && this.runExtra(extra, frame)).then(() => (this.frameInUse = undefined), this.onError);
      if (waitMs > 0) await Promise.race([read, this.timer.sleep(waitMs)]);
    }
    return this.tracks.report(frame.time);
  }

  private async read(tracks: HandTrack[], frame: Frame): Promise<void> {
    for (const track of tracks) {
      const query = track.queryAt(frame.time);
      const others = placesOf(this.tracks.all.filter((other) => other !== track));
      track.takeReading(await this.reader.read(query, frame.picture, others), frame, query);
    }
  }

  private async runExtra(job: NonNullable<HandJobs['extra']>, frame: Frame): Promise<void> {
    const { tracks, finder, timer } = this;
    if ('read' in job) return this.read([job.read], frame);
    if ('hint' in job) {
      const reading = await finder.atHint(frame.picture, job.hint, placesOf(tracks.playing));
      this.hintedAt = frame.time;
      this.hints++;
      return void (reading && tracks.add(reading, frame, true));
    }
    const startedAt = timer.now();
    const reading = await finder.forNewHand(frame.picture, placesOf(tracks.playing), job.search.isThorough);
    this.searchedAt = frame.time + timer.now() - startedAt;
    if (reading) tracks.add(reading, frame, reading.hasMoved);
  }
}
