// Decides which model reads whom next. The trackers only carry out its plan.
import { colourOf } from '../../../core/players';
import type { Person } from '../../roster/state';
import { IDLE_GAP_MS } from '../../shared/settings';
import type { BodyJobs } from '../bodies/body-tracker';
import type { CutOutOrder } from '../cut-outs/cut-out-maker';
import type { HandJobs } from '../hands/hand-tracker';
import { bodyJobs } from './body-jobs';
import { handJobs } from './hand-jobs';
import { BODY_WAIT_FRAMES, TOO_SLOW_FOR_BOTH } from './tuning';
import { armsWithoutFinger, type Focus, type Workload } from './workload';

export interface Plan {
  /** Undefined while only arms play. */
  hands: HandJobs | undefined;
  bodies: BodyJobs;
  /** How long the frame waits for its readings of bodies. */
  bodyWaitMs: number;
  cutOuts: CutOutOrder;
}

export function planFrame(workload: Workload): Plan {
  const { settings, roster } = workload;
  const { sense } = settings.request;
  const focus = focusOf(workload);
  const cutOuts = cutOutOrder(workload);
  const isByArmOnly = workload.bodies && (sense === 'arm' || (sense === 'body' && roster.isAcrossRoom));
  return {
    hands: isByArmOnly ? undefined : handJobs(workload),
    bodies: bodyJobs(workload, focus, cutOuts),
    bodyWaitMs: focus === 'arm' ? BODY_WAIT_FRAMES * workload.frameMs : 0,
    cutOuts,
  };
}

/** A frame is of no use while there is nobody to follow, and a search is still at work on an earlier one. */
export function needsFrame({ hands, bodies }: Pick<Workload, 'hands' | 'bodies'>): boolean {
  return !hands.frameInUse || hands.tracks.all.length > 0 || Boolean(bodies?.tracks.length);
}

/** How long to rest after a frame. */
export function restMs({ settings, roster, hands }: Pick<Workload, 'settings' | 'roster' | 'hands'>): number {
  const isEmpty = hands.tracks.all.length === 0 && !roster.people.some(({ isPlaying }) => isPlaying);
  return settings.mayIdle && isEmpty ? IDLE_GAP_MS : 0;
}

export function focusOf({ settings, roster, hands }: Workload): Focus {
  const { players, handsEach, sense } = settings.request;
  const fingers = roster.limbs.filter(({ hand }) => hand);
  if (hands.slowness > TOO_SLOW_FOR_BOTH && !roster.isAcrossRoom && roster.hasNearHand) return 'desk';
  if (fingers.length > 0 && fingers.every(({ isNear }) => isNear)) return 'desk';
  if (sense === 'finger') return 'finger';
  const needsArm = (person: Person): boolean =>
    person.seat !== undefined && armsWithoutFinger(person, roster).some(({ state }) => state !== 'down');
  return fingers.length < players || (handsEach > 1 && roster.people.some(needsArm)) ? 'arm' : 'finger';
}

function cutOutOrder({ settings: { cutOutDetail, hasRims }, roster }: Workload): CutOutOrder {
  if (cutOutDetail === undefined) return { rims: [], detail: 0 };
  return {
    rims: roster.players.flatMap(({ person, seat }) =>
      person ? { bodyId: person.id, colour: hasRims ? colourOf(seat) : undefined } : [],
    ),
    detail: cutOutDetail,
  };
}
