import { distance, ramp, retain } from '../../../core/math';
import { Track } from '../following/track';
import type { Frame } from '../../frames/picture';
import { HANGING, SAME_HAND, uprightness, type Hand } from '../landmarks';
import type { Reading } from '../models/hand-models';
import { hasOutstayed, isWelcome } from './guests';

/** A hand is given up this long after it was last seen, or after it was last surely a raised hand. */
const LOST_MS = 800;
const DISTRUSTED_MS = 1300;
/** A rival takes over with this much more appeal, and has this long to show it. */
const RIVAL = { margin: 1.35, trialMs: 1200 };

/** Keeps the hands that are followed, and chooses which of them play. */
export class HandChooser {
  wanted = 1;
  /** Seats beyond those, for a hand that plainly wants to join in. */
  guests = 0;
  /** A hand that plays keeps its seat, however still it is, against any rival. */
  isLocked = false;
  /** A slow machine gives a hand this many times as long to be found again, or to prove itself. */
  slowness = 1;
  /** The most appealing first. */
  readonly playing: Track[] = [];
  /** A hand on trial: not yet confirmed, or waiting to outshine one that plays. */
  newcomer: Track | undefined;
  /** Those that play and the newcomer, as of the last frame. */
  readonly tracks: Track[] = [];
  private readonly seen: Track[] = [];
  private readonly hands: Hand[] = [];
  private nextId = 1;
  private time = 0;

  admit(reading: Reading, frame: Frame, hasArrived = false): Track {
    return (this.newcomer = Object.assign(new Track(this.nextId++, reading, frame), { hasArrived }));
  }

  /** For when the picture has changed its shape, and no place means what it did. */
  clear(): void {
    this.playing.length = 0;
    this.newcomer = undefined;
  }

  /** Drops the hands that have gone and seats a newcomer that has earned it. Returns those to follow in this frame. */
  tracksAt(time: number): Track[] {
    const { playing, tracks } = this;
    this.time = time;
    retain(playing, this.isPresent);
    playing.sort(byAppeal).length = Math.min(playing.length, this.wanted + this.guests);
    this.dismissGuest(time);
    this.judgeNewcomer(time);
    tracks.length = 0;
    for (const track of playing) tracks.push(track);
    if (this.newcomer) tracks.push(this.newcomer);
    return tracks;
  }

  /** Ends the frame. When two tracks claim one hand, the one whose motion led there gets it, and the other coasts. */
  handsAt(time: number): Hand[] {
    const { seen, hands } = this;
    seen.length = hands.length = 0;
    for (const track of this.tracks) if (track.isPlaced) seen.push(track);
    for (const track of seen.sort(bySurprise)) {
      if (this.isClaimedBefore(track)) continue;
      const hand = track.settle(time);
      if (this.playing.includes(track)) hands.push(hand);
    }
    for (const track of this.tracks) track.endFrame();
    return hands;
  }

  private readonly isPresent = ({ centre, trustedAt }: Track): boolean =>
    Math.abs(this.time - centre.at) < LOST_MS * this.slowness && this.time - trustedAt < DISTRUSTED_MS * this.slowness;

  private isClaimedBefore(track: Track): boolean {
    for (const other of this.seen) {
      if (other === track) break;
      if (distance(other.candidate, track.candidate) < SAME_HAND * track.length) return true;
    }
    return false;
  }

  /** Either of the two may be the one that has stopped playing; the less appealing is asked first. */
  private dismissGuest(time: number): void {
    const { playing } = this;
    for (let index = playing.length - 1; index >= 0 && playing.length > this.wanted; index--) {
      if (hasOutstayed(playing[index], time)) playing.splice(index, 1);
    }
  }

  /** A hand that has never pointed or moved is under a chin, and is not using its seat. */
  private outshines(rival: Track, seated: Track): boolean {
    return !(this.isLocked && seated.hasPlayed) && appeal(rival) > RIVAL.margin * appeal(seated);
  }

  private judgeNewcomer(time: number): void {
    const { newcomer, playing } = this;
    if (!newcomer) return;
    const weakest = playing.find(({ isLost }) => isLost) ?? playing[playing.length - 1];
    const isSeatFree = playing.length < this.wanted + (isWelcome(newcomer) && !weakest?.isLost ? this.guests : 0);
    if (newcomer.isConfirmed && (isSeatFree || weakest.isLost || this.outshines(newcomer, weakest))) {
      playing.splice(isSeatFree ? playing.length : playing.indexOf(weakest), 1, newcomer);
      this.newcomer = undefined;
    } else if (newcomer.isLost || Math.abs(time - newcomer.foundAt) > RIVAL.trialMs * this.slowness)
      this.newcomer = undefined;
  }
}

/** Raised, moving and near: what sets a player's hand apart from a resting one or a passer-by's. */
function appeal({ points, activity, length }: Track): number {
  return ramp(uprightness(points), HANGING, 0.7) * (0.4 + activity.level) * Math.sqrt(length);
}

function byAppeal(a: Track, b: Track): number {
  return appeal(b) - appeal(a);
}

function bySurprise(a: Track, b: Track): number {
  return a.surprise - b.surprise;
}
