import type { CameraPoint } from '../../../core/math';
import type { Thumbnail } from './thumbnail';

/**
 * The room is remembered after so many checks in which people could have been read: every five seconds, and less often
 * on a slow machine. The newest memory is not consulted, as a player who holds still would be in it.
 */
const MEMORY = { checks: 12, kept: 4 };
/** A patch has changed if, after allowing for the light, it differs by so many levels and by this share of its contrast. */
const CHANGE = { levels: 2.5, ofContrast: 0.3 };
/**
 * The camera has been moved if the share `moved` of the patches that showed anything have changed. If hardly any did, it
 * has only now begun to show the room once the share `begun` of all have.
 */
const NEW_VIEW = { everyMs: 400, moved: 0.85, begun: 0.5, fewest: 6, across: 12, down: 7 };

/** What the room looks like, so that a poster or a coat can be told from a person: it never changes. */
export class Background {
  /** When the camera got this view. */
  since = 0;
  private first: Thumbnail | undefined;
  private later: Thumbnail[] = [];
  private checks = 0;
  private checkedAt = 0;

  /** `previous` is from a moment ago. A view that is still moving is not remembered. */
  note(now: Thumbnail, previous: Thumbnail | undefined, time: number, isWaiting: boolean): void {
    const { first } = this;
    if (first && Math.abs(time - this.checkedAt) < NEW_VIEW.everyMs) return;
    this.checkedAt = time;
    if (!first || (previous && isNewView(first, now) && !isNewView(previous, now)))
      [this.first, this.later, this.since, this.checks] = [now, [], time, 0];
    else if (!isWaiting && ++this.checks >= MEMORY.checks)
      [this.later, this.checks] = [[now, ...this.later].slice(0, MEMORY.kept), 0];
  }

  /** Whether what shows within `radius` pixels of a point is unlike every memory of that place. */
  hasChanged(now: Thumbnail, point: CameraPoint, radius: number): boolean {
    const patch = now.patch(point, radius);
    return [this.first ?? now, ...this.later.slice(1)].every((before) => differs(before.patch(point, radius), patch));
  }
}

function isNewView(before: Thumbnail, now: Thumbnail): boolean {
  const { across, down } = NEW_VIEW;
  const [width, height] = [(now.columns * now.cell) / across, (now.rows * now.cell) / down];
  const pairs = Array.from({ length: across * down }, (_, index) => {
    const middle = { x: ((index % across) + 0.5) * width, y: (Math.floor(index / across) + 0.5) * height };
    return [before, now].map((each) => each.patch(middle, Math.min(width, height) / 2));
  });
  // A bare wall looks the same from anywhere.
  const telling = pairs.filter(([patch]) => covariance(patch, patch) > (2 * CHANGE.levels) ** 2);
  const [judged, share] = telling.length < NEW_VIEW.fewest ? [pairs, NEW_VIEW.begun] : [telling, NEW_VIEW.moved];
  return judged.filter(([a, b]) => differs(a, b)).length > share * judged.length;
}

/** By what is left of the patch with more contrast, once the other has been brightened or dimmed to fit it best. */
export function differs(a: number[], b: number[]): boolean {
  const [ofA, ofB, shared] = [covariance(a, a), covariance(b, b), Math.max(0, covariance(a, b))];
  const unexplained = 1 - shared ** 2 / (ofA * ofB + 1e-6);
  return unexplained > CHANGE.ofContrast ** 2 && unexplained * Math.max(ofA, ofB) > CHANGE.levels ** 2;
}

function covariance(a: number[], b: number[]): number {
  let [sumA, sumB, products] = [0, 0, 0];
  for (let index = 0; index < a.length; index++) {
    sumA += a[index];
    sumB += b[index];
    products += a[index] * b[index];
  }
  return (products - (sumA * sumB) / a.length) / a.length;
}
