// Where a throw goes.
import { lerp, type StagePoint } from '../../../core/math';
import { gap, type Field, type Setup } from '../../../game-kit/rules/rules';
import { flightTime, LAUNCH_Y, placeOnArc, type Arc, type Cargo, type Flyer } from './flyer';
import { BOMB_CLEARANCE, RADIUS } from './tuning';

/** Seconds between the moments at which two flights are compared. */
const CHECK_EVERY = 0.02;
/** Fractions of the screen's height, from the top. */
const PEAK = { high: 0.2, low: 0.42 };

/** Seconds. */
export function typicalFlight(gravity: number): number {
  return 2 * Math.sqrt((2 * (LAUNCH_Y - (PEAK.high + PEAK.low) / 2)) / gravity);
}

/** An arc that stays inside the first lane, and peaks below the scores. */
export function randomArc({ random, players, field }: Setup, gravity: number): Arc {
  const laneWidth = 1 / players;
  const margin = Math.min(0.45 * laneWidth, Math.max(0.15 * laneWidth, (1.3 * RADIUS.fruit) / field.width));
  const vy = -Math.sqrt(2 * gravity * (LAUNCH_Y - random.between(PEAK.high, PEAK.low)));
  const startX = random.between(margin, laneWidth - margin);
  const endX = lerp(startX, random.between(margin, laneWidth - margin), 0.65);
  return { startX, vx: ((endX - startX) * gravity) / (-2 * vy), vy, gravity };
}

/** An arc of the first lane, moved to another. Neighbours mirror each other. */
export function inLane(arc: Arc, lane: number, players: number): Arc {
  if (lane % 2 === 0) return { ...arc, startX: lane / players + arc.startX };
  return { ...arc, startX: (lane + 1) / players - arc.startX, vx: -arc.vx };
}

/** Whether this throw leaves room for a safe cut between every bomb and everything else, all the way down. */
export function keepsClear(field: Field, cargo: Cargo, arc: Arc, flyers: readonly Flyer[]): boolean {
  const here: StagePoint = { x: 0, y: 0 };
  const there: StagePoint = { x: 0, y: 0 };
  return flyers.every((other) => {
    if ((other.kind === 'bomb') === (cargo.kind === 'bomb')) return true;
    const together = Math.min(flightTime(arc), flightTime(other.arc) - other.age);
    for (let ahead = 0; ahead < together; ahead += CHECK_EVERY) {
      const apart = gap(field, placeOnArc(arc, ahead, here), placeOnArc(other.arc, other.age + ahead, there));
      if (apart < RADIUS.bomb + RADIUS.fruit + BOMB_CLEARANCE) return false;
    }
    return true;
  });
}
