import { retain, type StagePoint } from '../../../core/math';
import type { Pointer } from '../../../input/pointer';
import { MIN_CUT_SPEED } from './tuning';

const MIN_COMBO = 3;
/** Seconds. A stroke ends when it rests, goes this long without a cut, or has simply gone on. */
const STROKE = { rest: 0.12, betweenCuts: 0.4, longest: 1.2 };

export interface Streak extends StagePoint {
  pointerId: number;
  player: number;
  count: number;
  age: number;
  sinceCut: number;
  rested: number;
}

/** Counts the fruit cut by each pointer's current stroke. */
export class Combos {
  private readonly open: Streak[] = [];

  constructor(private readonly onCombo: (streak: Streak) => void) {}

  /** Returns how many this stroke has cut, this one included. */
  add(pointerId: number, player: number, { x, y }: StagePoint): number {
    let streak = this.open.find((each) => each.pointerId === pointerId && each.player === player);
    if (!streak) this.open.push((streak = { pointerId, player, x, y, count: 0, age: 0, sinceCut: 0, rested: 0 }));
    return ++Object.assign(streak, { x, y, sinceCut: 0, rested: 0 }).count;
  }

  step(seconds: number, pointers: readonly Pointer[]): void {
    if (this.open.length === 0) return;
    retain(this.open, (streak) => {
      const speed = pointers.find(({ id }) => id === streak.pointerId)?.stroke.speed ?? 0;
      streak.age += seconds;
      streak.sinceCut += seconds;
      streak.rested = speed < MIN_CUT_SPEED ? streak.rested + seconds : 0;
      const goesOn = streak.rested < STROKE.rest && streak.sinceCut < STROKE.betweenCuts && streak.age < STROKE.longest;
      if (!goesOn && streak.count >= MIN_COMBO) this.onCombo(streak);
      return goesOn;
    });
  }
}
