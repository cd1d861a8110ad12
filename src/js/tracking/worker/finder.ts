import { distance, retain, type CameraPoint } from '../../core/math';
import { cropAroundLandmarks, emptyCrop } from '../geometry/crop';
import type { Picture } from '../geometry/picture';
import { handLength, palmCentre } from '../hand';
import type { Models, Reading } from './models';
import { Search } from './search';
import { SURE_PRESENCE, Track } from './track';

const MIN_PRESENCE = 0.5;
/** A hand is given up this long after it was last seen, or last surely a raised hand. */
const LOST_MS = 600;
const DISTRUSTED_MS = 900;
/** Palms closer than this many hand lengths are one hand. */
const SAME_HAND = 0.3;
/** A rival takes over with this much more appeal, and has this long to show it. */
const RIVAL = { margin: 1.35, trialMs: 1400 };
/** The least time between searches made while a hand is in play. */
const SCOUT_MS = { seatFree: 130, holderIdle: 250, holderActive: 900 };
/** Hand lengths a second below which a late frame goes unnoticed. */
const CALM_SPEED = 3;

/** Decides where the models look in each frame, and which hands play. */
export class HandFinder {
  wanted = 1;
  private readonly playing: Track[] = [];
  /** A hand on trial: not yet confirmed, or waiting to outshine one that plays. */
  private newcomer: Track | undefined;
  private readonly search: Search;
  private readonly crop = emptyCrop();
  private readonly centre: CameraPoint = { x: 0, y: 0 };
  private scoutedAt = -Infinity;
  private nextId = 1;

  constructor(private readonly models: Models) {
    this.search = new Search(models);
  }

  get isEmpty(): boolean {
    return this.playing.length === 0 && !this.newcomer;
  }

  /** The playing hands in this frame. Does only what they need, so that the result leaves early. */
  async follow(picture: Picture, time: number): Promise<Track[]> {
    retain(this.playing, (track) => Math.abs(time - track.seenAt) < LOST_MS && time - track.trustedAt < DISTRUSTED_MS);
    this.playing.sort((a, b) => a.misses - b.misses).splice(this.wanted);
    for (const track of this.playing) {
      // One guess that failed is not worth repeating: the palm model sees much further.
      if (track.misses === 0) await this.step(track, picture, time);
      else if (this.playing[0].seenAt !== time || track.misses % 3 === 1) await this.recover(track, picture, time);
      else track.misses++;
    }
    if (this.playing.length === 0) await this.tryNewcomer(picture, time);
    return this.playing.filter((track) => track.seenAt === time);
  }

  /** Spends the wait for the next frame on hands that do not play yet. */
  async scout(picture: Picture, time: number): Promise<void> {
    if (this.playing.some((track) => track.misses > 0)) return;
    if (this.newcomer) return this.tryNewcomer(picture, time);
    const isSeatFree = this.playing.length < this.wanted;
    const isAnyIdle = this.playing.some((track) => track.isIdle);
    if (this.playing.length > 0) {
      const pause = isSeatFree ? SCOUT_MS.seatFree : isAnyIdle ? SCOUT_MS.holderIdle : SCOUT_MS.holderActive;
      const isCalm = this.playing.every((track) => track.speed < CALM_SPEED);
      if (Math.abs(time - this.scoutedAt) < (isCalm ? pause : 4 * pause)) return;
    }
    this.scoutedAt = time;
    const reading = await this.search.forNewHand(picture, this.playing, !isSeatFree && !isAnyIdle);
    if (reading && !this.ownerOf(reading)) this.newcomer = new Track(this.nextId++, reading, time);
  }

  private async step(track: Track, picture: Picture, time: number): Promise<void> {
    let reading = await this.models.landmarks(picture, track.expect(time, 1, this.crop));
    const isOffCentre = track.surprise(reading.points, time) > 0.28;
    if (reading.presence > 0.2 && (isOffCentre || reading.presence < MIN_PRESENCE)) {
      // Part of the hand was in the crop: that says where the rest is.
      cropAroundLandmarks(reading.points, this.crop).side = track.expect(time, 1, emptyCrop()).side;
      reading = await this.models.landmarks(picture, this.crop);
    } else if (reading.presence < MIN_PRESENCE && track.speed > CALM_SPEED) {
      reading = await this.models.landmarks(picture, track.expect(time, 0, this.crop));
    }
    this.accept(track, reading.presence >= MIN_PRESENCE ? reading : undefined, time);
  }

  private async recover(track: Track, picture: Picture, time: number): Promise<void> {
    const others = this.playing.filter((other) => other !== track && other.misses === 0);
    this.accept(track, await this.search.forLostHand(picture, track, others, time), time);
  }

  /** A hand that another track has claimed in this frame is a miss: this one coasts until they part. */
  private accept(track: Track, reading: Reading | undefined, time: number): void {
    const owner = reading && this.ownerOf(reading, track);
    if (reading && !(owner?.seenAt === time) && isLikeItself(track, reading)) track.update(reading, time);
    else track.misses++;
  }

  private ownerOf(reading: Reading, except?: Track): Track | undefined {
    palmCentre(reading.points, this.centre);
    return this.playing.find(
      (track) => track !== except && distance(track.centre, this.centre) < SAME_HAND * track.length,
    );
  }

  private async tryNewcomer(picture: Picture, time: number): Promise<void> {
    const { newcomer, playing } = this;
    if (!newcomer || newcomer.seenAt === time) return;
    if (newcomer.misses > 0) await this.recover(newcomer, picture, time);
    else await this.step(newcomer, picture, time);
    if (newcomer.trustedAt === time && newcomer.sureReadings >= 2) {
      playing.sort((a, b) => b.appeal - a.appeal);
      const isSeatFree = playing.length < this.wanted;
      if (isSeatFree || newcomer.appeal > RIVAL.margin * playing[playing.length - 1].appeal) {
        playing.splice(this.wanted - 1, 1, newcomer);
        this.newcomer = undefined;
        return;
      }
    }
    // A rival's trial costs a model run a frame, which an active player should not have to pay for long.
    const trialMs = playing.length === 0 || playing.some((track) => track.isIdle) ? RIVAL.trialMs : RIVAL.trialMs / 3;
    if (newcomer.misses > 2 || Math.abs(time - newcomer.foundAt) > trialMs) this.newcomer = undefined;
  }
}

/** A doubtful reading of a very different size is the model imagining a hand in what the crop happened to hold. */
function isLikeItself(track: Track, reading: Reading): boolean {
  const growth = handLength(reading.points) / track.length;
  return reading.presence >= SURE_PRESENCE || (growth > 0.65 && growth < 1.5);
}
