import { clamp } from '../../core/math';
import type { Roster } from './roster';
import type { Track } from './track';

/** The least time between searches while a hand plays: the model cannot read that hand's pose meanwhile. */
const SCOUT_MS = { holderLost: 50, seatFree: 200, holderIdle: 450, holderActive: 1000 };
/** A slow machine leaves at least this many readings between searches. */
const SCOUT_RUNS = 10;
/** A hand faster than this, in hand lengths a second, makes no press, so its pose is not urgent. */
const SWIPE_SPEED = 2.5;
/** Above this a webcam's exposure smears the fingers. */
const BLUR_SPEED = 8;
/** How long a pose that is not urgent may go unread, in runs of the model, and at most. Slow machines gain the most. */
const LEISURE = { runs: 5, mostMs: 350 };

/** Decides what the models do next: read a known hand, search for a new one, or rest. */
export class Agenda {
  /** Whether a game or a menu is waiting for presses. */
  needsPresses = true;
  /** When the last search ended, on the frames' clock. */
  scoutedAt = -Infinity;
  private runMs = 0;

  constructor(private readonly roster: Roster) {}

  /** While every player is busy, only a hand that moves could take over, and a glance at what moves will find it. */
  get needsSweep(): boolean {
    const { playing, wanted } = this.roster;
    return playing.length < wanted || playing.some(isLost) || playing.some(isIdle);
  }

  noteRun(ms: number): void {
    this.runMs += 0.2 * (ms - this.runMs);
  }

  /** The most useful job on the frame at `time`, which the roster has followed already. */
  next(time: number): Track | 'search' | undefined {
    let oldest: Track | undefined;
    let isAllFresh = true;
    for (const track of this.roster.all) {
      const waited = time - track.triedAt;
      if (waited >= LEISURE.mostMs || (track.failures === 0 && track.isChanging)) isAllFresh = false;
      if (waited >= this.leisure(track, time) && !(oldest && oldest.triedAt <= track.triedAt)) oldest = track;
    }
    const isSearchDue = !this.roster.newcomer && isAllFresh && Math.abs(time - this.scoutedAt) >= this.scoutPause();
    return isSearchDue ? 'search' : oldest;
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
    if (playing.some(isLost)) return SCOUT_MS.holderLost;
    if (playing.length < wanted) return SCOUT_MS.seatFree;
    if (!playing.some(isIdle)) return SCOUT_MS.holderActive;
    return clamp(SCOUT_RUNS * this.runMs, SCOUT_MS.holderIdle, SCOUT_MS.holderActive);
  }
}

/** Too smeared for the model to place its fingers, while its likeness is recent and holds. */
export function isBlurred(track: Track, time: number): boolean {
  return track.speed > BLUR_SPEED && !track.isChanging && time - track.readAt < 2 * LEISURE.mostMs;
}

function isLost(track: Track): boolean {
  return track.isLost;
}

function isIdle(track: Track): boolean {
  return track.liveliness.isIdle;
}
