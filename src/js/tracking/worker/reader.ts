import { clamp, distance } from '../../core/math';
import { cropAroundLandmarks, emptyCrop } from '../geometry/crop';
import type { Picture } from '../geometry/picture';
import type { KnownHand } from '../geometry/stir';
import { handLength, INDEX_TIP, palmCentre, readPoint, type Landmarks } from '../hand';
import type { Models, Reading } from './models';
import { SAME_HAND, type Roster } from './roster';
import { Search } from './search';
import { SURE_PRESENCE, type Track } from './track';

const MIN_PRESENCE = 0.5;
/** The least time between searches while a hand plays: the model cannot read that hand's pose meanwhile. */
const SCOUT_MS = { holderLost: 50, seatFree: 200, holderIdle: 450, holderActive: 2000 };
/** A slow machine leaves at least this many readings between searches. */
const SCOUT_RUNS = 10;
/** A hand faster than this, in hand lengths a second, makes no press, so its pose is not urgent. */
const SWIPE_SPEED = 2.5;
/** Above this a webcam's exposure smears the fingers. */
const BLUR_SPEED = 8;
/** How long a pose that is not urgent may go unread, in runs of the model, and at most. Slow machines gain the most. */
const LEISURE = { runs: 5, mostMs: 350 };

/** Decides what the models look at next: a hand's pose, a hand that was lost, or a place where a new one may be. */
export class Reader {
  /** Whether a game or a menu is waiting for presses. */
  needsPresses = true;
  private readonly search: Search;
  private readonly triedAt = new WeakMap<Track, number>();
  private scoutedAt = -Infinity;
  private runMs = 0;

  constructor(
    private readonly models: Models,
    private readonly roster: Roster,
    private readonly now: () => number,
  ) {
    this.search = new Search(models);
  }

  /** Does the one most useful job on this frame, if any is due. The roster must have followed it already. */
  async work(picture: Picture, time: number): Promise<void> {
    const { all, newcomer } = this.roster;
    const waited = (track: Track): number => time - (this.triedAt.get(track) ?? track.readAt);
    const [track] = all
      .filter((each) => waited(each) >= this.leisure(each, time))
      .sort((a, b) => waited(b) - waited(a));
    const isAllFresh = all.every((each) => waited(each) < LEISURE.mostMs && (each.failures > 0 || !each.isChanging));
    if (!newcomer && isAllFresh && Math.abs(time - this.scoutedAt) >= this.scoutPause())
      return this.scout(picture, time);
    if (track) await this.revisit(track, picture, time);
  }

  /** Reads a known hand again, or looks for it nearby if that has failed. */
  private async revisit(track: Track, picture: Picture, time: number): Promise<void> {
    this.triedAt.set(track, time);
    const before = track.centre.at === time ? track.points.slice() : undefined;
    const isBlurred = track.speed > BLUR_SPEED && !track.isChanging && time - track.readAt < 2 * LEISURE.mostMs;
    const taken = placesOf(this.roster.all.filter((other) => other !== track));
    const reading = await (track.failures > (before ? 1 : 0)
      ? this.search.forLostHand(picture, track, taken, time)
      : this.read(track, picture, time));
    // The model misplaces the fingers of a blurred hand. Where the likeness held and they disagree, the likeness stands.
    if (reading && before && isBlurred && tipsDiffer(reading.points, before, track.length)) return;
    if (reading && isLikeItself(track, reading) && (before || !isTaken(reading, taken)))
      track.learn(reading, picture, time, before);
    else track.failures++;
  }

  private leisure(track: Track, time: number): number {
    const isUrgent = track.failures > 0 || track.centre.at !== time || track.isChanging || track.sureReadings < 2;
    const mayPress = this.needsPresses && track.speed < SWIPE_SPEED && track !== this.roster.newcomer;
    if (isUrgent || mayPress) return 0;
    // Waits a little for a turning point, where the picture is sharp.
    return Math.min(LEISURE.runs * this.runMs, LEISURE.mostMs) * (track.speed > BLUR_SPEED ? 1.4 : 1);
  }

  private scoutPause(): number {
    const { playing, wanted } = this.roster;
    if (playing.length === 0) return 0;
    if (playing.some(({ failures }) => failures > 1)) return SCOUT_MS.holderLost;
    if (playing.length < wanted) return SCOUT_MS.seatFree;
    if (!playing.some(({ isIdle }) => isIdle)) return SCOUT_MS.holderActive;
    return clamp(SCOUT_RUNS * this.runMs, SCOUT_MS.holderIdle, SCOUT_MS.holderActive / 2);
  }

  private async scout(picture: Picture, time: number): Promise<void> {
    const startedAt = this.now();
    const known = placesOf(this.roster.playing);
    const reading = await this.search.forNewHand(picture, known);
    this.scoutedAt = time + this.now() - startedAt;
    if (reading && !isTaken(reading, known)) this.roster.admit(time).learn(reading, picture, time);
  }

  private async read(track: Track, picture: Picture, time: number): Promise<Reading | undefined> {
    const startedAt = this.now();
    const crop = track.cropAt(time);
    let reading = await this.models.landmarks(picture, crop);
    this.runMs += 0.2 * (this.now() - startedAt - this.runMs);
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

function tipsDiffer(a: Landmarks, b: Landmarks, length: number): boolean {
  return distance(readPoint(a, INDEX_TIP, { x: 0, y: 0 }), readPoint(b, INDEX_TIP, { x: 0, y: 0 })) > 0.15 * length;
}

/** A doubtful reading of a very different size is the model imagining a hand in what the crop happened to hold. */
function isLikeItself(track: Track, reading: Reading): boolean {
  const growth = handLength(reading.points) / track.length;
  return reading.presence >= SURE_PRESENCE || (growth > 0.65 && growth < 1.5);
}
