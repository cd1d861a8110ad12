import { nearest } from '../../core/math';
import type { Arm, Body } from '../shared/body';
import { OTHER_ARM } from './tuning';

/** Chooses which of one person's arms point. */
export class ArmChoice {
  private side: number | undefined;
  /** Since when the other arm has been higher. */
  private lowerSince: number | undefined;

  /** Up to `count` arms, leaving out those that have a finger. A blade lasts through a dip, where a pointer does not. */
  choose(
    { arms }: Body,
    withFinger: readonly (number | undefined)[],
    count: number,
    areBlades: boolean,
    time: number,
  ): Arm[] {
    const able = arms.filter(
      ({ state }, side) => !withFinger.includes(side) && (state === 'up' || (areBlades && state === 'dipped')),
    );
    const highest = nearest(able, ({ drop }) => drop);
    if (count !== 1 || !highest) {
      this.side = undefined;
      return count > 1 ? able : [];
    }
    const current = this.side === undefined ? highest : arms[this.side];
    this.lowerSince = current.drop - highest.drop > OTHER_ARM.higher ? (this.lowerSince ?? time) : undefined;
    const chosen = able.includes(current) && time - (this.lowerSince ?? time) <= OTHER_ARM.forMs ? current : highest;
    this.side = arms.indexOf(chosen);
    return [chosen];
  }
}
