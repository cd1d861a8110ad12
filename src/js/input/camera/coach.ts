import { isCovered } from '../../tracking/frames/picture-gauge';
import { handLength, INDEX_TIP, LANDMARK_COUNT } from '../../tracking/hands/landmarks';
import type { Sighting } from '../../tracking/sighting';

export type Advice = 'covered' | 'dark' | 'near' | 'far' | 'edge';

const DARK_BELOW = 0.11;
/** Hand lengths as a share of the picture's shorter edge. */
const NEAR_ABOVE = 0.62;
const FAR_BELOW = 0.062;
/** A fault must last this long to be mentioned, and is mentioned for this long, with a rest before the next time. */
const PATIENCE_MS: Record<Advice, number> = { covered: 1500, dark: 1500, near: 1200, far: 1500, edge: 500 };
const SHOWN_MS = 3500;
const REST_MS = 15_000;

/** Notices what makes tracking hard, and speaks up briefly. */
export class Coach {
  private fault: Advice | undefined;
  private faultSince = 0;
  private readonly saidAt: Partial<Record<Advice, number>> = {};
  private said: Advice | undefined;

  observe(sighting: Sighting, now: number): void {
    const fault = findFault(sighting);
    if (fault !== this.fault) [this.fault, this.faultSince] = [fault, now];
    if (!fault || now - this.faultSince < PATIENCE_MS[fault] || now - (this.saidAt[fault] ?? -Infinity) < REST_MS)
      return;
    this.said = fault;
    this.saidAt[fault] = now;
  }

  advice(now: number): Advice | undefined {
    // Nothing can be played behind a shutter, so that advice stays for as long as it is true.
    if (this.fault === 'covered') return now - this.faultSince < PATIENCE_MS.covered ? undefined : this.fault;
    return this.said !== 'covered' && this.said && now - (this.saidAt[this.said] ?? 0) < SHOWN_MS
      ? this.said
      : undefined;
  }
}

function findFault({ hands, picture, width, height }: Sighting): Advice | undefined {
  if (isCovered(picture)) return 'covered';
  if (picture.brightness < DARK_BELOW) return 'dark';
  for (const { points } of hands) {
    const size = handLength(points) / Math.min(width, height);
    if (size > NEAR_ABOVE) return 'near';
    if (size < FAR_BELOW) return 'far';
    let outside = 0;
    for (let index = 0; index < LANDMARK_COUNT; index++) {
      const x = points[index * 3] / width;
      const y = points[index * 3 + 1] / height;
      if (Math.min(x, y, 1 - x, 1 - y) < 0.015) outside += index === INDEX_TIP ? 2 : 1;
    }
    if (outside >= 2) return 'edge';
  }
  return undefined;
}
