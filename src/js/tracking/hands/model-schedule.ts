import { clamp } from '../../core/math';
import type { HandChooser } from './choosing/hand-chooser';
import type { Effort } from './finding/search-order';
import type { Track } from './following/track';

/** The models' share of a frame at 30 fps. */
const BUDGET_MS = 27;
/** A frame waits for its own readings if they are due within the first time. Past that, a prompt match beats a late reading. */
const WAIT_MS = { expected: 12, longest: 18 };
/** The least time between searches while a hand plays: a search can cost that hand a reading. */
const SEARCH_MS = { playerLost: 50, seatFree: 200, guestSeatFree: 250, playerIdle: 450, playerActive: 1000 };
/** A slow machine leaves at least this many readings between searches. */
const READINGS_BETWEEN_SEARCHES = 10;
/** A rival that is confirmed needs only to be kept in view. */
const RIVAL_MS = 150;
/** While a body is being read too, the least time between readings of a hand, and between searches of the room. */
const SHARING_MS = { reading: 55, search: 1500 };
/** Between looks at where a body says that a hand is. A glove or a blur will not turn into fingers, so the wait grows. */
const LEAD_MS = { first: 200, longest: 1200 };

/** Shares out the models' time: the players' poses first, then one chore. */
export class ModelSchedule {
  /** When the last search ended, on the frames' clock. */
  searchedAt = -Infinity;
  /** The body models need most of the time. */
  isSharing = false;
  fruitlessLeads = 0;
  private ledAt = -Infinity;

  constructor(private readonly chooser: HandChooser) {}

  /** While every player is busy, only a hand that moves could take over, and a glance at what moves will find it. */
  get effort(): Effort {
    const { playing, wanted, guests } = this.chooser;
    if (playing.length < wanted || playing.some(isLost) || playing.some(isIdle)) return 'sweep';
    return playing.length < wanted + guests ? 'look' : 'glance';
  }

  /** The players to read on this frame: all if there is time, or else whoever has waited longest. */
  plan(time: number, readMs: number): { due: Track[]; waitMs: number } {
    const waiting = [...this.chooser.playing].sort((a, b) => a.triedAt - b.triedAt);
    if (this.isSharing)
      return {
        due: waiting.some(({ triedAt }) => time - triedAt < SHARING_MS.reading) ? [] : waiting.slice(0, 1),
        waitMs: 0,
      };
    const due = waiting.slice(0, Math.max(1, Math.floor(BUDGET_MS / readMs)));
    return { due, waitMs: due.length > 0 && due.length * readMs <= WAIT_MS.expected ? WAIT_MS.longest : 0 };
  }

  chore(time: number, readMs: number, hasLead = false): Track | 'lead' | 'search' | undefined {
    const { newcomer } = this.chooser;
    if (newcomer) return !newcomer.isConfirmed || time - newcomer.triedAt >= RIVAL_MS ? newcomer : undefined;
    const { playing, wanted, guests } = this.chooser;
    const leadMs = Math.min(LEAD_MS.first * (1 + this.fruitlessLeads), LEAD_MS.longest);
    if (!hasLead) this.fruitlessLeads = 0;
    else if (playing.filter((track) => !track.isLost).length < wanted + guests && Math.abs(time - this.ledAt) >= leadMs)
      return 'lead';
    return Math.abs(time - this.searchedAt) >= this.searchPause(readMs) ? 'search' : undefined;
  }

  noteLead(time: number, hasFound: boolean): void {
    this.ledAt = time;
    this.fruitlessLeads = hasFound ? 0 : this.fruitlessLeads + 1;
  }

  private searchPause(readMs: number): number {
    const { playing, wanted, slowness } = this.chooser;
    if (this.isSharing) return SHARING_MS.search * slowness ** 2;
    if (playing.length === 0) return 0;
    if (playing.some(isLost)) return SEARCH_MS.playerLost;
    if (playing.length < wanted) return SEARCH_MS.seatFree * slowness;
    // A slow machine's search is longer, and costs readings that are scarcer.
    return this.pauseWhileHeld(readMs) * slowness ** 2;
  }

  private pauseWhileHeld(readMs: number): number {
    const { playing, wanted } = this.chooser;
    if (playing.length < wanted + this.chooser.guests && !playing.some(isIdle)) return SEARCH_MS.guestSeatFree;
    if (!playing.some(isIdle)) return SEARCH_MS.playerActive;
    return clamp(READINGS_BETWEEN_SEARCHES * readMs, SEARCH_MS.playerIdle, SEARCH_MS.playerActive);
  }
}

function isLost(track: Track): boolean {
  return track.isLost;
}

function isIdle(track: Track): boolean {
  return track.activity.isIdle;
}
