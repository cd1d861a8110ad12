import type { CameraPoint } from '../../../core/math';
import { REACH_IN_TORSOS, type BodyPosition } from '../../shared/body';
import { differs } from './background';
import type { Thumbnail } from './thumbnail';

const COLUMNS = 8;
/** A column must have been `still` for this long, so that a fan or a crowd is no arrival. One then `lasts` this long. */
const ARRIVAL_MS = { still: 3000, lasts: 1200 };

/** Notices something begin to move where nobody is, which may be someone coming in. */
export class Arrivals {
  /** Where to look, if anywhere. */
  place: CameraPoint | undefined;
  private columns: { movedAt: number; beganAt: number }[] | undefined;

  note(now: Thumbnail, before: Thumbnail, people: readonly BodyPosition[], time: number): void {
    const [width, height] = [now.columns * now.cell, now.rows * now.cell];
    const side = width / COLUMNS;
    this.columns ??= Array.from({ length: COLUMNS }, () => ({ movedAt: time, beganAt: -Infinity }));
    this.place = undefined;
    this.columns.forEach((column, index) => {
      const x = (index + 0.5) * side;
      const isTaken = people.some((person) => Math.abs(person.x - x) < REACH_IN_TORSOS * person.torso + side / 2);
      const isMovingAt = (share: number): boolean =>
        differs(before.patch({ x, y: share * height }, side / 2), now.patch({ x, y: share * height }, side / 2));
      if (isTaken) return void Object.assign(column, { movedAt: time, beganAt: -Infinity });
      if ([0.4, 0.7].some(isMovingAt)) {
        if (time - column.movedAt > ARRIVAL_MS.still) column.beganAt = time;
        column.movedAt = time;
      }
      if (Math.abs(time - column.beganAt) < ARRIVAL_MS.lasts) this.place = { x, y: height / 2 };
    });
  }
}
