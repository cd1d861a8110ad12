import { lerp, type CameraPoint, type ScreenPoint } from '../../core/math';
import { stretchReach, type Zone } from './body-reach';
import { EdgeStretch } from './edge-stretch';
import type { Framing } from './framing';
import { Reach } from './reach';
import type { Seats } from './seats';
import type { Tip } from './tip';

/** Chooses what the screen shows of the picture, and where on it a tip points. */
export class Placing {
  isReachAuto = true;
  /** A round is being played, so the view should hold still. */
  isInPlay = false;
  /** Each player has a lane of the screen to cover, and not all of it. */
  hasLanes = false;
  /** The game comes to the players, so their pointers stay on their hands. */
  isByBody = false;
  private readonly reach: Reach;
  private stretch = new EdgeStretch(0);
  private readonly byBody: ScreenPoint = { x: 0, y: 0 };

  constructor(
    private readonly framing: Framing,
    private readonly seats: Seats,
  ) {
    this.reach = new Reach(framing);
  }

  /** For a first tip that is somebody new. */
  startAfresh({ length }: Tip): void {
    this.stretch = new EdgeStretch(length);
  }

  update(tips: readonly Tip[], elapsedMs: number): void {
    const { reach, isInPlay } = this;
    const { far, count } = this.seats;
    if (!this.isReachAuto) reach.reset();
    // While a seat is empty the view stays wide, so that somebody can step into it.
    else if (far.length >= count || (far.length > 0 && isInPlay && reach.isOnBodies))
      reach.frameBodies(far, isInPlay, elapsedMs);
    else reach.update(far.length > 0 ? [] : tips, count, elapsedMs);
    if (tips[0]?.misses === 0) this.stretch.learn(tips[0], elapsedMs);
  }

  readonly place = (point: CameraPoint, out: ScreenPoint, bodyId: number | undefined): ScreenPoint => {
    const { framing, seats, byBody } = this;
    framing.toScreen(point, out);
    if (!this.isReachAuto) return out;
    this.stretch.apply(out, framing);
    const seat = seats.of(bodyId);
    if (!seat) return out;
    const others = seats.all.filter((other) => other !== seat && other.isPresent);
    framing.toScreen(point, byBody);
    if (!this.isByBody) stretchReach(byBody, seat, others, this.zoneOf(seat.player), framing);
    out.x = lerp(out.x, byBody.x, seat.share);
    out.y = lerp(out.y, byBody.y, seat.share);
    return out;
  };

  /** Pixels across the screen from where someone shows to where their pointer rests, which is in their own lane. */
  shiftOf(bodyId: number | undefined): number {
    const seat = this.seats.of(bodyId);
    if (!seat || !this.hasLanes) return 0;
    return this.place(seat, { x: 0, y: 0 }, bodyId).x - this.framing.toScreen(seat, { x: 0, y: 0 }).x;
  }

  private zoneOf(player: number): Zone {
    const { count } = this.seats;
    return this.hasLanes
      ? { left: player / count, right: (player + 1) / count, isShared: false }
      : { left: 0, right: 1, isShared: count > 1 };
  }
}
