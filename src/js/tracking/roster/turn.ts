import type { Seat } from './seat';
import { TURN_MS } from './tuning';

/** Of those across the room, the one who drives a menu. `last` is who did in the frame before. */
export function whoseTurn(seats: readonly Seat[], last: Seat | undefined): Seat | undefined {
  const stillMsOf = ({ home }: Seat): number =>
    Math.min(...home.lastSeen.arms.filter(({ state }) => state === 'up').map(({ stillMs }) => stillMs));
  const raised = seats.filter((seat) => seat.isPresent && seat.hasPlayed && seat.idleMs === 0);
  const [liveliest] = raised.sort((a, b) => stillMsOf(a) - stillMsOf(b));
  if (!last || !seats.includes(last)) return liveliest;
  const hasStopped =
    last.idleMs > TURN_MS.lowered ||
    (last.idleMs === 0 && stillMsOf(last) > TURN_MS.still && stillMsOf(liveliest ?? last) < TURN_MS.lowered);
  return (hasStopped && liveliest) || last;
}
