// The body models' part of a frame's plan: a reading for each worker, and now and then the detector.

import type { BodyTrack } from '../bodies/body-track';
import type { BodyJobs } from '../bodies/body-tracker';
import type { CutOutOrder } from '../cut-outs/cut-out-maker';
import { BODY_CHECK_MS, BODY_READ_MS, BODY_SEARCH_MS, MASK_MS } from './tuning';
import type { Focus, Workload } from './workload';

export function bodyJobs(workload: Workload, focus: Focus, cutOuts: CutOutOrder): BodyJobs {
  const { time, roster, hands, bodies } = workload;
  // A reading may wait behind one other job. On a slow machine there always is one, so the detector then takes its turn.
  if (!bodies || bodies.jobs > bodies.workers) return { readings: [] };
  const { tracks } = bodies;
  const stretch = focus === 'arm' ? 1 : hands.slowness;

  const maskMs = MASK_MS[focus === 'arm' ? 'arm' : 'finger'][cutOuts.detail] * cutOuts.rims.length;
  const needsMask = ({ id, maskedAt }: BodyTrack): boolean =>
    cutOuts.rims.some(({ bodyId }) => bodyId === id) && Math.abs(time - maskedAt) >= maskMs;
  const overdueMs = (track: BodyTrack): number => {
    const role = track.hasSeat ? 'player' : roster.hasFreeSeat ? 'candidate' : 'bystander';
    const isUrgent = needsMask(track) || (track.isInDoubt && focus !== 'desk');
    return time - track.triedAt - (isUrgent ? 0 : BODY_READ_MS[role][focus] * stretch);
  };

  // One who has never been read must not be infinitely overdue, or two such could not be compared.
  const priority = (track: BodyTrack): number => Math.min(overdueMs(track), 1000);

  const detection = bodies.isDetecting ? undefined : dueDetection(workload, bodies, focus, stretch);
  const due = tracks.filter((track) => overdueMs(track) >= 0).sort((a, b) => priority(b) - priority(a));
  const count = detection && bodies.jobs > 0 ? 0 : bodies.workers;
  return { readings: due.slice(0, count).map((track) => ({ track, withMask: needsMask(track) })), detection };
}

function dueDetection(
  { time, roster }: Workload,
  { tracks, searchedAt }: NonNullable<Workload['bodies']>,
  focus: Focus,
  stretch: number,
): BodyJobs['detection'] {
  if (Math.abs(time - searchedAt) >= BODY_SEARCH_MS[roster.hasFreeSeat ? 'seatFree' : 'seatsTaken'][focus] * stretch)
    return 'search';
  const check = tracks.find(({ checkedAt }) => time - checkedAt >= BODY_CHECK_MS[focus] * stretch);
  return check && { check };
}
