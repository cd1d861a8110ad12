import { retain, type CameraPoint } from '../../../core/math';
import type { Joint } from '../../shared/body';

/** Long enough to find again someone who was lost. */
const MEMORY_MS = 1500;
const SURE = 0.5;

/** Where faces have been lately. A face stays in the picture when its person is lost, and nothing then greys it out. */
export class RecentFaces {
  private readonly seen: (CameraPoint & { time: number })[] = [];

  note({ x, y, confidence }: Joint, time: number): void {
    if (confidence >= SURE) this.seen.push({ x, y, time });
  }

  at(now: number): readonly CameraPoint[] {
    retain(this.seen, ({ time }) => Math.abs(now - time) < MEMORY_MS);
    return this.seen;
  }
}
