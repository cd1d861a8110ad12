import { shotIndexAt, soundsBetween, timeAt, type Clip, type Shot, type TimedCue } from '../clip';
import { Timeline } from '../timeline';

export const FPS = 30;

/** A clip as it plays by itself, slow motion and all. Times are seconds of the video. */
export interface VideoPlan {
  seconds: number;
  /** For each frame, the moment of the clip that it shows. */
  moments: number[];
  effects: (TimedCue & { type: 'sound' })[];
  music: (NonNullable<Shot['music']> & { time: number })[];
}

export interface Video {
  blob: Blob;
  hasSound: boolean;
}

export function planVideo(clip: Clip): VideoPlan {
  const timeline = Timeline.of(clip);
  const moments = [timeAt(clip, 0)];
  while (timeline.position < 1) {
    timeline.update(1000 / FPS);
    moments.push(timeAt(clip, timeline.position));
  }
  return {
    seconds: moments.length / FPS,
    moments,
    effects: moments.flatMap((moment, frame) =>
      soundsBetween(clip, moments[frame - 1] ?? moment, moment).map((cue) => ({ ...cue, time: frame / FPS })),
    ),
    music: moments.flatMap((moment, frame) => {
      const { music } = clip.shots[shotIndexAt(clip, moment)];
      return music ? { ...music, time: frame / FPS } : [];
    }),
  };
}
