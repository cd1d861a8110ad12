import { retain, type Size } from '../../core/math';
import { everyone, freePlayerAt, MOST_PLAYERS } from '../../core/players';
import { isNear, type Body } from '../../tracking/bodies/body';
import { Seat } from './seat';

/** A seat waits this long for someone who has left. */
const KEPT_MS = 10_500;
/** Outside a round, someone whose arms have been down this long gives way to another who raises one. */
const YIELD_MS = 1500;
/** On the joining screen a hand must be this many torsos below the shoulders at most, for this long. */
const JOIN = { drop: 0.45, ms: 900 };
/** A body that has looked like somebody else's for this long may be somebody else. */
const MIXED_UP_MS = 250;
/** A seated person's size must be this share of a desk's before they count as near again, so that nobody hovers between. */
const NEAR_AGAIN = 0.9;

/** `joining` asks for a hand that is held up, and in a `round` nobody gives up a seat. An `open` round seats all in view. */
export type Occasion = 'menu' | 'joining' | 'round' | 'open';

/** A finger that plays for somebody. */
export interface Claim {
  player: number | undefined;
  bodyId: number | undefined;
}

/** Gives people seats, and keeps each seat with its person. */
export class Seats {
  readonly all: Seat[] = [];
  count = 1;
  occasion: Occasion = 'menu';
  /** On the joining screen: those who hold a hand up, and how far they have got, 0 to 1. */
  joiners: { body: Body; progress: number }[] = [];
  private lastSeen: readonly Body[] = [];

  /** How many may be seated: the players, and in an open round their guests. */
  get room(): number {
    return this.occasion === 'open' ? MOST_PLAYERS : this.count;
  }

  get far(): Seat[] {
    return this.all.filter(({ isFar }) => isFar);
  }

  /** Whether a newcomer could have a seat. */
  get isOpen(): boolean {
    return this.all.length < this.room || this.all.some((seat) => !seat.isPresent || this.mayYield(seat));
  }

  /** Whether a finger close to the camera could have a seat, as a raised arm could. */
  get hasIdler(): boolean {
    return this.all.some((seat) => this.isIdler(seat));
  }

  of(bodyId: number | undefined): Seat | undefined {
    return this.all.find(({ body }) => body.id === bodyId);
  }

  observe(bodies: readonly Body[], fingers: readonly Claim[], picture: Size, facing: 1 | -1, elapsedMs: number): void {
    this.reunite(bodies);
    const unseated = bodies.filter(({ id }) => !this.of(id));
    for (const seat of this.all) {
      const body = bodies.find(({ id }) => id === seat.body.id);
      seat.update(body, unseated, elapsedMs);
      seat.isFar = !isNear({ ...seat, torso: seat.torso * (seat.isFar ? NEAR_AGAIN : 1) }, picture);
    }
    retain(this.all, ({ absentMs, player }) => absentMs < KEPT_MS && player < this.room);
    const isTakenOver = (seat: Seat): boolean =>
      fingers.some(({ player, bodyId }) => player === seat.player && bodyId !== seat.body.id);
    retain(this.all, (seat) => !(this.isIdler(seat) && isTakenOver(seat)));
    // A finger learns whose it is one sighting late. Seated sooner, its owner would be taken for a second player.
    const hasStrayFinger = fingers.some(({ bodyId }) => bodyId === undefined);
    const newcomers = unseated
      .filter((body) => !hasStrayFinger || this.lastSeen.some(({ id }) => id === body.id))
      .filter((body) => body.wantsToPlay || (this.occasion === 'open' && !isNear(body, picture)));
    this.lastSeen = bodies;
    for (const body of this.ready(newcomers, elapsedMs)) {
      const player = this.playerFor(body, fingers, 0.5 + facing * (body.x / picture.width - 0.5), facing);
      if (player === undefined) continue;
      retain(this.all, (seat) => seat.player !== player);
      this.all.push(new Seat(player, body, !isNear(body, picture)));
    }
  }

  /** Closes the gaps, for a round with fewer players than there were seats. */
  closeUp(): void {
    retain(this.all, ({ isPresent }) => isPresent);
    this.all.sort((a, b) => a.player - b.player).forEach((seat, player) => (seat.player = player));
  }

  /** The tracker gives a new id to someone whom it lost, and now and then mixes up two who have crossed. */
  private reunite(bodies: readonly Body[]): void {
    const unsure = this.all.filter(
      (seat) => seat.unlikeMs > MIXED_UP_MS || !bodies.some(({ id }) => id === seat.body.id),
    );
    const pairs = unsure
      .flatMap((seat) => bodies.map((body) => ({ seat, body, cost: seat.unlikeness(body) })))
      .filter(({ body, cost }) => cost < 1 && [undefined, ...unsure].includes(this.of(body.id)))
      .sort((a, b) => a.cost - b.cost);
    const settled = new Set<Seat | Body>();
    for (const { seat, body } of pairs) {
      if (settled.has(seat) || settled.has(body)) continue;
      const other = this.of(body.id);
      if (other && other !== seat) other.lose();
      seat.body = body;
      settled.add(seat).add(body);
    }
  }

  private ready(newcomers: Body[], elapsedMs: number): Body[] {
    const isUp = ({ arms }: Body, drop: number): boolean => arms.some((arm) => arm.state === 'up' && arm.drop < drop);
    const joining = this.occasion === 'joining' && this.isOpen ? newcomers : [];
    this.joiners = joining.flatMap((body) => {
      const before = this.joiners.find((each) => each.body.id === body.id)?.progress ?? 0;
      const progress = before + (isUp(body, JOIN.drop) ? elapsedMs : -elapsedMs) / JOIN.ms;
      return progress > 0 ? [{ body, progress }] : [];
    });
    if (this.occasion === 'open') return newcomers;
    if (this.occasion !== 'joining') return newcomers.filter((body) => isUp(body, Infinity));
    return this.joiners.filter(({ progress }) => progress >= 1).map(({ body }) => body);
  }

  /** `across` is where they show in the whole picture, 0 to 1. Seats run from left to right where they can. */
  private playerFor(body: Body, fingers: readonly Claim[], across: number, facing: 1 | -1): number | undefined {
    const seated = this.all.map(({ player }) => player);
    const own = fingers.find(({ bodyId, player = 0 }) => bodyId === body.id && !seated.includes(player));
    if (own) return own.player;
    const taken = [...seated, ...fingers.map(({ player }) => player)];
    const free = everyone(this.count).filter((player) => !taken.includes(player));
    if (free.length === 0)
      return (
        this.all.find((seat) => this.mayYield(seat) && fingers.every(({ player }) => player !== seat.player))?.player ??
        everyone(this.room).find((player) => !taken.includes(player))
      );
    const inOrder = free.filter((player) =>
      this.all.every((seat) => facing * (body.x - seat.x) * (player - seat.player) > 0),
    );
    const wanted = inOrder.length > 0 ? inOrder : free;
    return freePlayerAt(
      across,
      this.count,
      everyone(this.count).filter((player) => !wanted.includes(player)),
    );
  }

  private isIdler(seat: Seat): boolean {
    return this.occasion === 'menu' && seat.isFar && this.mayYield(seat);
  }

  /** In a round, only the one seat of someone who has left is not kept for them: that round is waiting for anybody. */
  private mayYield({ idleMs, absentMs }: Seat): boolean {
    return this.occasion === 'menu' ? idleMs > YIELD_MS : this.count === 1 && absentMs > YIELD_MS;
  }
}
