import { nearest } from '../../src/js/core/math';
import type { MoveKind } from '../../src/js/input/moves/move';
import type { Clip } from '../footage/clip';
import { forwardsMs } from '../footage/reel';
import type { MoveLabels } from './labels';
import type { SeenMove } from './play';

export interface MoveFigures {
  labelled: number;
  found: number;
  falseMoves: number;
  seconds: number;
  /** For each jump that was found, from leaving the floor until the page heard of it. */
  delaysMs: number[];
}

/** A move begins at most this long before its label, which marks its furthest point. */
const BEFORE_MS = { jump: 450, duck: 1000, left: 1000, right: 1000 };
const AFTER_MS = 100;

export function moveFigures(clip: Clip, labels: MoveLabels, moves: readonly SeenMove[]): MoveFigures {
  const unmatched = moves.filter((move) => labels.person === undefined || personOf(clip, move) === labels.person);
  const wanted = (Object.keys(BEFORE_MS) as MoveKind[]).flatMap((kind) =>
    (labels[kind] ?? []).map((seconds) => ({ kind, time: 1000 * seconds })),
  );
  const found = wanted.flatMap(({ kind, time }) => {
    const index = unmatched.findIndex(
      ({ at, ...move }) => move.kind === kind && at > time - BEFORE_MS[kind] && at < time + AFTER_MS,
    );
    return index < 0 ? [] : { ...unmatched.splice(index, 1)[0], time };
  });
  return {
    labelled: wanted.length,
    found: found.length,
    falseMoves: unmatched.filter(({ kind }) => !labels.allowed?.includes(kind)).length,
    seconds: forwardsMs({ ...clip, firstFrame: 0 }) / 1000,
    delaysMs: found
      .filter(({ kind }) => kind === 'jump')
      .map(({ reportedAt, time }) => reportedAt - takeOffBefore(clip, labels.person ?? 0, time))
      .filter(Number.isFinite),
  };
}

/** The middle of someone's labelled shoulders in a frame. */
function shouldersIn({ labels }: Clip, frame: number, person: number): { x: number; y: number } {
  const [, left, right] = labels?.frames[frame]?.[person]?.joints ?? [];
  return { x: (left?.x + right?.x) / 2, y: (left?.y + right?.y) / 2 };
}

function personOf(clip: Clip, { at, place }: SeenMove): number | undefined {
  if (!clip.labels) return 0;
  const frame = Math.round((at * clip.fps) / 1000);
  const gap = (person: number): number => Math.abs(shouldersIn(clip, frame, person).x - place.x);
  return nearest([...(clip.labels.frames[frame] ?? []).keys()], gap, 0.06 * clip.width);
}

/** A body is at its fastest as it leaves the floor. */
function takeOffBefore(clip: Clip, person: number, apexMs: number): number {
  const apex = Math.round((apexMs * clip.fps) / 1000);
  const frames = Array.from({ length: Math.round((BEFORE_MS.jump * clip.fps) / 1000) }, (_, back) => apex - back);
  const fall = (frame: number): number =>
    shouldersIn(clip, frame + 2, person).y - shouldersIn(clip, frame - 2, person).y;
  return (1000 * Number(nearest(frames, fall))) / clip.fps;
}
