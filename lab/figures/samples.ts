import type { Labels } from '../footage/labels';
import type { Reel } from '../footage/reel';
import type { Drawn } from '../trace';

const SAMPLE_MS = 10;

export interface LabelledReel extends Reel {
  labels: Labels;
}

export interface Sample<Frame extends Drawn> {
  time: number;
  frame: Frame;
}

/** What the player sees at even moments: each drawn frame stays on the screen until the next one. */
export function samplesOf<Frame extends Drawn>(frames: readonly Frame[], everyMs = SAMPLE_MS): Sample<Frame>[] {
  const samples: Sample<Frame>[] = [];
  for (let time = frames[0]?.time, index = 0; time < frames[frames.length - 1]?.time; time += everyMs) {
    while (frames[index + 1].time <= time) index++;
    samples.push({ time, frame: frames[index] });
  }
  return samples;
}

/** Not a number if there is nothing to count. */
export function shareOf<Item>(items: readonly Item[], counts: (item: Item) => boolean): number {
  return items.filter(counts).length / items.length;
}

export function countPointers(frames: readonly Drawn[]): number {
  return new Set(frames.flatMap(({ pointers }) => pointers.map(({ id }) => id))).size;
}
