// Why a hand had no pointer on it: the first stage, from the seat to the screen, that failed it.
import { distance, nearest, type CameraPoint } from '../../src/js/core/math';
import { HAND_IN_TORSOS, REACH_IN_TORSOS } from '../../src/js/tracking/shared/body';
import { INDEX_TIP, readPoint } from '../../src/js/tracking/shared/landmarks';
import type { LabelledHand } from '../footage/labels';
import type { Trace, TracedFrame, TracedRun } from '../trace';
import { armSamples, lengthsTo, ON_HAND, type ArmSample } from './arms';
import { ASTRAY, fingerSamples, fingersAt, ON_FINGER, type FingerSample } from './fingers';
import { shareOf, type LabelledReel } from './samples';
import { positionOf, seatAt } from './seats';

export const CAUSES = ['no seat', 'not read in time', 'read wrongly', 'dropped by a rule', 'mispredicted'] as const;
export type Cause = (typeof CAUSES)[number];

/** A reading of a frame that is older than this cannot be expected to place a hand. */
const IN_TIME_MS = 200;

/** How one labelled hand fared at one moment. Unless a pointer was on it, there is a cause. */
export interface Verdict {
  time: number;
  hand: LabelledHand;
  held: boolean;
  on: boolean;
  cause: Cause | undefined;
}

export type Causes = Record<'held' | 'on', Record<Cause, number>>;

export function verdictsOf(reel: LabelledReel, { frames, runs }: Trace, players: number): Verdict[] {
  if (reel.labels.kind === 'bodies')
    return armSamples(reel, frames).map((sample) => {
      const { time, path, isHeld: held, isOn: on } = sample;
      return { time, hand: path[0], held, on, cause: on ? undefined : armCause(sample) };
    });
  return fingerSamples(reel, frames).map((sample) => {
    const { time, error, leastError } = sample;
    const [held, on] = [leastError < ON_FINGER, error < ON_FINGER];
    const cause = on ? undefined : fingerCause(reel, sample, runs, players);
    return { time, hand: fingersAt(reel, time)[0], held, on, cause };
  });
}

/** For each figure, the share of the time that each cause took from it. They add up to what it lacks. */
export function tallyCauses(verdicts: readonly Verdict[]): Causes {
  const shares = (figure: keyof Causes): Record<Cause, number> =>
    Object.fromEntries(
      CAUSES.map((cause) => [cause, shareOf(verdicts, (verdict) => !verdict[figure] && verdict.cause === cause)]),
    ) as Record<Cause, number>;
  return { held: shares('held'), on: shares('on') };
}

function armCause({ time, frame, person, path }: ArmSample<TracedFrame>): Cause {
  const { players, result, tips } = frame;
  const position = positionOf(person);
  const reach = (REACH_IN_TORSOS / HAND_IN_TORSOS) * path[0].length;
  const seat = position ? seatAt(players, position) : nearest(players, (player) => distance(player, path[0]), reach);
  if (!seat || !result) return 'no seat';
  // A seat is listed where its body is, unless the tracker has lost that.
  const body = nearest(result.roster.people, (each) => distance(each, seat), 1);
  const readAt = result.capturedAt - (body?.age ?? 0);
  if (!body || time - readAt > IN_TIME_MS) return 'not read in time';
  const hand = nearest(path, (place) => Math.abs(place.time - readAt), Infinity) ?? path[0];
  if (!body.arms.some((arm) => lengthsTo(hand, arm) < ON_HAND)) return 'read wrongly';
  return tips.some((tip) => lengthsTo(hand, tip) < ON_HAND) ? 'mispredicted' : 'dropped by a rule';
}

function fingerCause(
  reel: LabelledReel,
  { time, frame: { result, tips } }: FingerSample<TracedFrame>,
  runs: readonly TracedRun[],
  players: number,
): Cause {
  if (!result || time - result.capturedAt > IN_TIME_MS) return 'not read in time';
  const isNear = (point: CameraPoint | undefined, at: number, lengths: number): boolean =>
    point !== undefined && fingersAt(reel, at).some((hand) => lengthsTo(hand, point) < lengths);
  const seen = result.roster.hands.map(({ points }) => readPoint(points, INDEX_TIP, { x: 0, y: 0 }));
  if (seen.some((point) => isNear(point, result.capturedAt, ON_FINGER))) {
    const isFollowed = tips.some((tip) => !tip.isHeld && isNear(tip, result.capturedAt, ON_FINGER));
    return isFollowed ? 'mispredicted' : 'dropped by a rule';
  }
  const isTracked = seen.some((point) => isNear(point, result.capturedAt, ASTRAY));
  if (!isTracked && seen.length >= players) return 'no seat';
  const last = runs.findLast(
    ({ model, endedAt, frameTime = -Infinity, crop }) =>
      endedAt <= time &&
      time - frameTime < IN_TIME_MS &&
      (model === 'landmarks' || (!isTracked && (model === 'palms' || model === 'quickPalms'))) &&
      fingersAt(reel, frameTime).some((hand) => distance(hand, crop) < crop.side / 2 + hand.length / 2),
  );
  if (!last) return 'not read in time';
  if (!isNear(last.fingertip, last.frameTime ?? time, ON_FINGER)) return 'read wrongly';
  // The last reading was right. Either the hand has moved on since, or the tracker did not take it.
  return isTracked ? 'not read in time' : 'dropped by a rule';
}
