// The body models' part of a frame's plan: as many readings as fit before the next frame, and now and then the detector.
import type { BodyTrack } from '../bodies/body-track';
import type { BodyJobs } from '../bodies/body-tracker';
import type { CutOutOrder } from '../cut-outs/cut-out-maker';
import {
  ARRIVAL_SEARCH_MS,
  BODY_CHECK_MS,
  BODY_READ_MS,
  BODY_SEARCH_MS,
  BODY_SHARE,
  FIRST_SEARCHES,
  MASK_MS,
} from './tuning';
import type { Focus, Workload } from './workload';

export function bodyJobs(workload: Workload, focus: Focus, cutOuts: CutOutOrder): BodyJobs {
  const { time, frameMs, roster, hands, bodies } = workload;
  // A reading may wait behind one other job. On a slow machine there always is one, so the detector then takes its turn.
  if (!bodies || bodies.jobs > bodies.workers) return { readings: [] };
  const stretch = focus === 'arm' ? 1 : hands.slowness;

  const maskMs = MASK_MS[focus === 'arm' ? 'arm' : 'finger'][cutOuts.detail] * cutOuts.rims.length;
  const readings = bodies.tracks.map((track) => {
    const withMask =
      cutOuts.rims.some(({ bodyId }) => bodyId === track.id) && Math.abs(time - track.maskedAt) >= maskMs;
    const role = roleOf(track, roster.hasFreeSeat);
    const isUrgent = withMask || (track.isInDoubt && focus !== 'desk' && role !== 'bystander');
    const gapMs = isUrgent ? 0 : BODY_READ_MS[role][focus] * stretch;
    return { track, withMask, dueAt: track.triedAt + gapMs };
  });
  const due = readings.filter(({ dueAt }) => dueAt <= time).sort((a, b) => a.dueAt - b.dueAt || 0);

  const detection = bodies.isDetecting ? undefined : dueDetection(workload, bodies, focus, stretch);
  const each = focus === 'arm' ? Math.max(1, Math.floor((BODY_SHARE * frameMs) / bodies.readMs)) : 1;
  // The detector takes the place of a reading, unless that is the only one and the worker is free.
  const room = each * bodies.workers - Number(detection !== undefined && (each > 1 || bodies.jobs > 0));
  return { readings: due.slice(0, room), detection };
}

function roleOf({ hasSeat, person }: BodyTrack, hasFreeSeat: boolean): keyof typeof BODY_READ_MS {
  if (hasSeat) return 'player';
  return hasFreeSeat && !person?.isBehind ? 'candidate' : 'bystander';
}

function dueDetection(
  { time, roster, arrival }: Workload,
  { tracks, searchedAt, searches }: NonNullable<Workload['bodies']>,
  focus: Focus,
  stretch: number,
): BodyJobs['detection'] {
  const isFirstSweep = focus === 'arm' && searches < FIRST_SEARCHES;
  const gapMs = isFirstSweep ? 0 : BODY_SEARCH_MS[roster.hasFreeSeat ? 'seatFree' : 'seatsTaken'][focus] * stretch;
  if (Math.abs(time - searchedAt) >= gapMs) return 'search';
  if (arrival && focus !== 'desk' && time - searchedAt >= ARRIVAL_SEARCH_MS * stretch) return { searchAt: arrival };
  const check = tracks.find(({ measuredAt }) => time - measuredAt >= BODY_CHECK_MS[focus] * stretch);
  return check && { check };
}
