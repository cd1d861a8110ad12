import { distance, retain } from '../../core/math';
import type { Picture } from '../geometry/picture';
import { Stillness } from '../geometry/stillness';
import type { Hand } from '../hand';
import { Track } from './track';

/** A hand is given up this long after it was last seen, or after it was last surely a raised hand. */
const LOST_MS = 800;
const DISTRUSTED_MS = 1300;
/** Palms closer than this many hand lengths are one hand. */
export const SAME_HAND = 0.3;
/** A rival takes over with this much more appeal, and has this long to show it. */
const RIVAL = { margin: 1.35, trialMs: 1200 };

/** The hands that are followed, and which of them play. Its work is done on every frame, and runs no model. */
export class Roster {
  wanted = 1;
  /** The most appealing first. */
  readonly playing: Track[] = [];
  /** A hand on trial: not yet confirmed, or waiting to outshine one that plays. */
  newcomer: Track | undefined;
  /** Those that play and the newcomer, as of the last frame. */
  readonly all: Track[] = [];
  private readonly seen: Track[] = [];
  private readonly hands: Hand[] = [];
  private readonly stillness = new Stillness();
  private nextId = 1;
  private time = 0;

  admit(time: number): Track {
    return (this.newcomer = new Track(this.nextId++, time));
  }

  /** The playing hands in this frame. The list and its members are reused for the next. */
  follow(picture: Picture, time: number): Hand[] {
    const { playing, all, seen, hands } = this;
    this.time = time;
    retain(playing, this.isPresent);
    playing.sort(byAppeal).length = Math.min(playing.length, this.wanted);
    this.judgeNewcomer(time);
    all.length = seen.length = hands.length = 0;
    for (const track of playing) all.push(track);
    if (this.newcomer) all.push(this.newcomer);
    if (all.length > 0) this.stillness.observe(picture);
    for (const track of all) if (track.sight(picture, this.stillness, time)) seen.push(track);
    // When two tracks claim one hand, it goes to the one whose motion led there, and the other coasts until they part.
    for (const track of seen.sort(bySurprise)) {
      if (this.isClaimedBefore(track)) continue;
      const hand = track.confirm(time);
      if (track !== this.newcomer) hands.push(hand);
    }
    return hands;
  }

  private readonly isPresent = ({ centre, trustedAt }: Track): boolean =>
    Math.abs(this.time - centre.at) < LOST_MS && this.time - trustedAt < DISTRUSTED_MS;

  private isClaimedBefore(track: Track): boolean {
    for (const other of this.seen) {
      if (other === track) break;
      if (distance(other.candidate, track.candidate) < SAME_HAND * track.length) return true;
    }
    return false;
  }

  private judgeNewcomer(time: number): void {
    const { newcomer, playing } = this;
    if (!newcomer) return;
    const weakest = playing.find(({ isLost }) => isLost) ?? playing[playing.length - 1];
    const isSeatFree = playing.length < this.wanted;
    const isConfirmed = newcomer.sureReadings >= 2 && newcomer.failures === 0;
    if (isConfirmed && (isSeatFree || weakest.isLost || newcomer.appeal > RIVAL.margin * weakest.appeal)) {
      playing.splice(isSeatFree ? playing.length : playing.indexOf(weakest), 1, newcomer);
      this.newcomer = undefined;
    } else if (newcomer.isLost || Math.abs(time - newcomer.foundAt) > RIVAL.trialMs) this.newcomer = undefined;
  }
}

function byAppeal(a: Track, b: Track): number {
  return b.appeal - a.appeal;
}

function bySurprise(a: Track, b: Track): number {
  return a.surprise - b.surprise;
}
