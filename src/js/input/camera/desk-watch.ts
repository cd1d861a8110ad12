import { DESK_HAND, handLength } from '../../tracking/hands/landmarks';
import type { Sighting } from '../../tracking/sighting';

/** A picture of another size loses everyone for a moment, so neither a lowered hand nor a lost seat counts at once. */
const LASTS_MS = { desk: 8000, far: 30_000 };

/** Whether play is at a desk alone. Only there will a small picture do: across a room it leaves too little of a person. */
export class DeskWatch {
  isAtDesk = false;
  private readonly seenAt = { desk: -Infinity, far: -Infinity };

  observe({ hands, height, capturedAt }: Sighting, hasFarPlayer: boolean): void {
    const { seenAt } = this;
    if (hands.some(({ points }) => handLength(points) > DESK_HAND * height)) seenAt.desk = capturedAt;
    if (hasFarPlayer) seenAt.far = capturedAt;
    this.isAtDesk = capturedAt - seenAt.desk < LASTS_MS.desk && capturedAt - seenAt.far > LASTS_MS.far;
  }
}
