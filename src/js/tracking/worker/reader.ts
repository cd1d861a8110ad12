import { distance } from '../../core/math';
import { cropAroundLandmarks, emptyCrop } from '../geometry/crop';
import type { Picture } from '../geometry/picture';
import type { KnownHand } from '../geometry/stir';
import { handLength, palmCentre, tipGap } from '../hand';
import { isBlurred, type Agenda } from './agenda';
import type { Models, Reading } from './models';
import { SAME_HAND, type Roster } from './roster';
import { Search } from './search';
import { SURE_PRESENCE, type Track } from './track';

const MIN_PRESENCE = 0.5;
/** Hand lengths. The model misplaces the fingers of a blurred hand; beyond this, the likeness stands. */
const BLUR_ERROR = 0.15;

/** Carries out the agenda's jobs on the models, and passes what they find to the roster. */
export class Reader {
  private readonly search: Search;

  constructor(
    private readonly models: Models,
    private readonly roster: Roster,
    private readonly agenda: Agenda,
    private readonly now: () => number,
  ) {
    this.search = new Search(models);
  }

  /** Starts the job that is due on this frame, if any. */
  work(picture: Picture, time: number): Promise<void> | undefined {
    const job = this.agenda.next(time);
    return job && (job === 'search' ? this.scout(picture, time) : this.revisit(job, picture, time));
  }

  /** Reads a known hand again, or looks for it nearby if that has failed. */
  private async revisit(track: Track, picture: Picture, time: number): Promise<void> {
    track.triedAt = time;
    const before = track.centre.at === time ? track.points.slice() : undefined;
    const wasBlurred = isBlurred(track, time);
    const taken = placesOf(this.roster.all.filter((other) => other !== track));
    const reading = await (track.failures > (before ? 1 : 0)
      ? this.search.forLostHand(picture, track, taken, time)
      : this.read(track, picture, time));
    if (reading && before && wasBlurred && tipGap(reading.points, before) > BLUR_ERROR * track.length) return;
    if (reading && isLikeItself(track, reading) && (before || !isTaken(reading, taken)))
      track.learn(reading, picture, time, before);
    else track.failures++;
  }

  private async scout(picture: Picture, time: number): Promise<void> {
    const startedAt = this.now();
    const known = placesOf(this.roster.playing);
    const reading = await this.search.forNewHand(picture, known, this.agenda.needsSweep);
    this.agenda.scoutedAt = time + this.now() - startedAt;
    if (reading && !isTaken(reading, known)) this.roster.admit(time).learn(reading, picture, time);
  }

  private async read(track: Track, picture: Picture, time: number): Promise<Reading | undefined> {
    const startedAt = this.now();
    const crop = track.cropAt(time);
    let reading = await this.models.landmarks(picture, crop);
    this.agenda.noteRun(this.now() - startedAt);
    const recentred = cropAroundLandmarks(reading.points, emptyCrop());
    // Part of the hand was in the crop, which says where the rest is.
    if (reading.presence > 0.15 && (reading.presence < MIN_PRESENCE || distance(recentred, crop) > 0.3 * crop.side)) {
      reading = await this.models.landmarks(picture, { ...recentred, side: Math.max(crop.side, recentred.side) });
    }
    return reading.presence >= MIN_PRESENCE ? reading : undefined;
  }
}

/** A copy: the tracks move on while a model works. */
function placesOf(tracks: Track[]): KnownHand[] {
  return tracks
    .filter(({ failures }) => failures === 0)
    .map(({ centre: { x, y }, length }) => ({ centre: { x, y }, length }));
}

function isTaken({ points }: Reading, known: KnownHand[]): boolean {
  const palm = palmCentre(points, { x: 0, y: 0 });
  return known.some(({ centre, length }) => distance(centre, palm) < SAME_HAND * length);
}

/** A doubtful reading of a very different size is the model imagining a hand in what the crop happened to hold. */
function isLikeItself(track: Track, reading: Reading): boolean {
  const growth = handLength(reading.points) / track.length;
  return reading.presence >= SURE_PRESENCE || (growth > 0.65 && growth < 1.5);
}
