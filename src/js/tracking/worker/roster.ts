import { distance, retain } from '../../core/math';
import type { Picture } from '../geometry/picture';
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
  readonly playing: Track[] = [];
  /** A hand on trial: not yet confirmed, or waiting to outshine one that plays. */
  newcomer: Track | undefined;
  private nextId = 1;

  get all(): Track[] {
    return this.newcomer ? [...this.playing, this.newcomer] : this.playing;
  }

  admit(time: number): Track {
    return (this.newcomer = new Track(this.nextId++, time));
  }

  /** The playing hands in this frame. */
  follow(picture: Picture, time: number): Hand[] {
    retain(
      this.playing,
      (track) => Math.abs(time - track.centre.at) < LOST_MS && time - track.trustedAt < DISTRUSTED_MS,
    );
    this.playing.sort((a, b) => b.appeal - a.appeal).splice(this.wanted);
    this.judgeNewcomer(time);
    // When two tracks claim one hand, it goes to the one whose motion led there, and the other coasts until they part.
    const seen = this.all.filter((track) => track.sight(picture, time)).sort((a, b) => a.surprise - b.surprise);
    const hands: Hand[] = [];
    seen.forEach((track, index) => {
      const isTaken = seen
        .slice(0, index)
        .some((other) => distance(other.candidate, track.candidate) < SAME_HAND * track.length);
      if (isTaken) return;
      const hand = track.confirm(time);
      if (track !== this.newcomer) hands.push(hand);
    });
    return hands;
  }

  private judgeNewcomer(time: number): void {
    const { newcomer, playing } = this;
    if (!newcomer) return;
    const weakest = playing.find(({ failures }) => failures > 1) ?? playing[playing.length - 1];
    const isSeatFree = playing.length < this.wanted;
    const isConfirmed = newcomer.sureReadings >= 2 && newcomer.failures === 0;
    if (isConfirmed && (isSeatFree || weakest.failures > 1 || newcomer.appeal > RIVAL.margin * weakest.appeal)) {
      playing.splice(isSeatFree ? playing.length : playing.indexOf(weakest), 1, newcomer);
      this.newcomer = undefined;
    } else if (newcomer.failures > 1 || Math.abs(time - newcomer.foundAt) > RIVAL.trialMs) this.newcomer = undefined;
  }
}
