// The hand models' part of a frame's plan: the playing hands first, and then one more job.
import { mostHandsOf } from '../../roster/state';
import { HAND_IN_TORSOS } from '../../shared/body';
import type { KnownHand } from '../../shared/landmarks';
import type { HandJobs } from '../hands/hand-tracker';
import { HAND_BUDGET_MS, HAND_READ_MS, HAND_SEARCH_MS, HAND_WAIT_MS, HINT_MS, READABLE_HAND } from './tuning';
import { armsWithoutFinger, type Workload } from './workload';

export function handJobs(workload: Workload): HandJobs {
  const { time, roster, hands } = workload;
  const waiting = hands.tracks.playing.sort((a, b) => a.triedAt - b.triedAt);
  const extra = extraJob(workload);
  if (roster.isAcrossRoom) {
    const isDue = waiting.every(({ triedAt }) => time - triedAt >= HAND_READ_MS.acrossRoom);
    return { readings: waiting.slice(0, Number(isDue)), waitMs: 0, extra };
  }
  const readings = waiting.slice(0, Math.max(1, Math.floor(HAND_BUDGET_MS / hands.readMs)));
  const isQuick = readings.length > 0 && readings.length * hands.readMs <= HAND_WAIT_MS.expected;
  return { readings, waitMs: isQuick ? HAND_WAIT_MS.longest : 0, extra };
}

function extraJob(workload: Workload): HandJobs['extra'] {
  const { time, settings, hands } = workload;
  const { newcomer, playing } = hands.tracks;
  if (newcomer)
    return !newcomer.isConfirmed || time - newcomer.triedAt >= HAND_READ_MS.waiting ? { read: newcomer } : undefined;

  const hints = raisedHands(workload);
  const hasRoom = playing.filter(({ isLost }) => !isLost).length < mostHandsOf(settings.request);
  if (hints.length > 0 && hasRoom && Math.abs(time - hands.hintedAt) >= HINT_MS)
    return { hint: hints[hands.hints % hints.length] };
  if (Math.abs(time - hands.searchedAt) < searchGapMs(workload)) return undefined;
  // While every player is busy, only a hand that moves could take over.
  const busy = playing.filter(({ isLost, activity }) => !isLost && !activity.isIdle).length;
  return { search: { isThorough: busy < Math.max(playing.length, settings.request.players) } };
}

/** The players' raised hands that have no finger yet, and are large and slow enough to read. */
export function raisedHands({ roster, picture }: Pick<Workload, 'roster' | 'picture'>): KnownHand[] {
  const seated = roster.people.filter(({ seat }) => seat !== undefined);
  // There is no time for fingers beside several bodies.
  if (seated.filter(({ isFar }) => isFar).length > 1) return [];
  return seated.flatMap((person) => {
    const length = HAND_IN_TORSOS * person.torso;
    return armsWithoutFinger(person, roster)
      .filter(({ isSeen, state }) => isSeen && state === 'up' && length > READABLE_HAND.length * picture.height)
      .filter(({ speed }) => speed / HAND_IN_TORSOS < READABLE_HAND.speed)
      .map(({ x, y }) => ({ centre: { x, y }, length }));
  });
}

function searchGapMs({ settings: { request }, roster, hands }: Workload): number {
  const { slowness } = hands;
  const { playing } = hands.tracks;
  // A slow machine's search is longer, and costs readings that are scarcer.
  if (roster.isAcrossRoom) return HAND_SEARCH_MS.acrossRoom * slowness ** 2;
  if (playing.length === 0) return 0;
  if (playing.some(({ isLost }) => isLost)) return HAND_SEARCH_MS.playerLost;
  if (playing.length < request.players) return HAND_SEARCH_MS.seatFree * slowness;
  if (playing.some(({ activity }) => activity.isIdle)) return HAND_SEARCH_MS.playerIdle * slowness ** 2;
  return HAND_SEARCH_MS[playing.length < mostHandsOf(request) ? 'secondHand' : 'playerActive'] * slowness ** 2;
}
