import { retain, type CameraPoint } from '../../../core/math';
import type { Joint } from '../../shared/body';
import { FACE_CONFIDENCE, FACE_MEMORY_MS } from './tuning';

/** Where faces have been lately. A face stays in the picture when its person is lost, and nothing then greys it out. */
export class RecentFaces {
  private readonly seen: (CameraPoint & { time: number })[] = [];

  note({ x, y, confidence }: Joint, time: number): void {
    if (confidence >= FACE_CONFIDENCE) this.seen.push({ x, y, time });
  }

  at(now: number): readonly CameraPoint[] {
    retain(this.seen, ({ time }) => Math.abs(now - time) < FACE_MEMORY_MS);
    return this.seen;
  }
}
