import type { Press } from '../../../input/pointer';
import { gap, type Field, type Target } from '../../../game-kit/rules/rules';
import type { Duck } from './duck';
import { GRASS_Y } from './tuning';

/** The nearest duck that was under the aim when it was taken. */
export function duckAt(ducks: readonly Duck[], field: Field, aim: Press, slack: number): Duck | undefined {
  let nearest: Duck | undefined;
  let least = slack;
  for (const duck of ducks) {
    const then = duck.placeAgo(aim.age);
    const miss = duck.isAirborne && !duck.isDazed && then.y < GRASS_Y ? gap(field, aim, then) - duck.radius : Infinity;
    if (miss <= least) [nearest, least] = [duck, miss];
  }
  return nearest;
}

export function targetsOf(ducks: readonly Duck[]): Target[] {
  return ducks.filter((duck) => duck.isInSight).map(({ id, x, y, radius }) => ({ id, kind: 'duck', x, y, radius }));
}
