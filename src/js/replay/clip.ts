import type { StagePoint } from '../core/math';
import type { MusicMoment } from '../core/music';
import type { Sound } from '../core/tone';

/** Times are milliseconds of play since the round began. */
export interface Shot {
  time: number;
  /** A data: URL. A Blob would be smaller, but a browser may page one out to disk. */
  jpeg: string;
  scores: readonly number[];
  caption: string;
  music?: MusicMoment;
}

/** Something that was said or heard, pinned to its moment. */
export type Cue =
  | { type: 'pop'; text: string; at: StagePoint; tone: 'good' | 'great' | 'bad' }
  | { type: 'banner'; text: string }
  | { type: 'sound'; sound: Sound; pitch: number; at?: StagePoint };

export type TimedCue = Cue & { time: number };

export interface Clip {
  shots: Shot[];
  cues: TimedCue[];
  peak: number;
}

export function timeAt({ shots }: Clip, position: number): number {
  return shots[0].time + position * (shots[shots.length - 1].time - shots[0].time);
}

/** The last shot at or before a time. */
export function shotIndexAt({ shots }: Clip, time: number): number {
  let index = shots.length - 1;
  while (index > 0 && shots[index].time > time) index--;
  return index;
}

/** The sounds that a move of the timeline passes, in either direction. */
export function soundsBetween({ cues }: Clip, from: number, to: number): (TimedCue & { type: 'sound' })[] {
  return cues.filter(
    (cue): cue is TimedCue & { type: 'sound' } => cue.type === 'sound' && cue.time > from !== cue.time > to,
  );
}
