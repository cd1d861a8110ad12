import { clamp, retain, type CameraPoint, type Size } from '../../core/math';
import { everyone, freePlayerAt } from '../../core/players';
import type { Body } from '../shared/body';
import { FIRST_SETTINGS, type RosterRequest } from '../shared/settings';
import { isFarBody, isNearHand } from './distance';
import type { OwnedHand } from './hand-owners';
import type { Finger } from './limb-identities';
import { recogniseBodies, Seat } from './seat';
import { capacityOf, EMPTY_ROSTER, mostSeatsOf, type Player } from './state';
import { PASSED, SEAT_MS, SPACING } from './tuning';

/** Numbers the seats of fingers and of bodies, and keeps each body's seat for it. */
export class Seats {
  readonly all: Seat[] = [];
  request = FIRST_SETTINGS.request;
  /** By seat. */
  lanes = EMPTY_ROSTER.lanes;
  private holders = 0;

  get far(): Seat[] {
    return this.all.filter(({ isFar }) => isFar);
  }

  of(body: { id: number } | undefined): Seat | undefined {
    return body && this.all.find(({ bodyId }) => bodyId === body.id);
  }

  /** Takes over the seats of an earlier roster. */
  restore(players: readonly Player[]): void {
    for (const { holder, seat, home, isFar } of players) {
      if (holder === undefined || !home) continue;
      this.all.push(
        Object.assign(new Seat(holder, seat, home.lastSeen, isFar), { hasPlayed: true, ageMs: SEAT_MS.new }),
      );
      this.holders = Math.max(this.holders, holder);
    }
    for (const seat of this.all) seat.forgetBody();
  }

  /** Keeps each seat with its person, and frees those of people who have gone. */
  follow(bodies: readonly Body[], picture: Size, elapsedMs: number): void {
    const { all, request } = this;
    recogniseBodies(all, bodies);
    const unseated = bodies.filter((body) => !this.of(body));
    for (const seat of all)
      seat.update(
        bodies.find(({ id }) => id === seat.bodyId),
        bodies,
        unseated,
        picture,
        elapsedMs,
      );
    const keptMs = request.seating === 'menu' ? SEAT_MS.inMenu : SEAT_MS.kept;
    retain(all, ({ home, number }) => home.absentMs < keptMs && number < mostSeatsOf(request));
    if (request.seating !== 'round') this.lanes = EMPTY_ROSTER.lanes;
    if (request.seating === 'menu' && this.far.length === all.length) this.closeGaps();
    if (request.seating === 'menu' || request.seating === 'joining') this.putInOrder(PASSED);
  }

  /** For a round, or for joining one: those who are there keep a seat, the busiest first, numbered from the left. */
  lineUp(request: RosterRequest): void {
    const staying = this.all.filter(({ isPresent }) => isPresent).sort((a, b) => a.idleMs - b.idleMs);
    retain(this.all, (seat) => staying.slice(0, mostSeatsOf(request)).includes(seat));
    if (this.all.some(({ number }) => number >= request.players)) this.closeGaps();
    this.putInOrder(0);
  }

  /** With every seat held from across the room, any other finger is an onlooker's. A near one may replace idle players. */
  admitsFinger({ owner, length }: OwnedHand, picture: Size): boolean {
    const present = this.far.filter(({ isPresent, hasPlayed }) => isPresent && hasPlayed);
    const isFull = present.length >= (this.request.seating === 'menu' ? 1 : capacityOf(this.request));
    return (
      !isFull ||
      Boolean(this.of(owner)) ||
      (isNearHand(length, picture) && present.every((seat) => this.isIdleFar(seat)))
    );
  }

  /**
   * Across the room a finger has its owner's seat. At a desk two people are too close to tell whose a finger is, so it
   * takes the nearest free seat, and keeps that when their arms cross.
   */
  seatFingers(fingers: readonly Finger[], picture: Size): void {
    const { players } = this.request;
    if (fingers.some(({ owner }) => !this.of(owner))) retain(this.all, (seat) => !this.isIdleFar(seat));
    const held: number[] = [];
    for (const { identity, owner } of [...fingers].sort((a, b) => a.identity.id - b.identity.id)) {
      const [own, { seat = Infinity }] = [this.of(owner), identity];
      if (own?.isFar) identity.seat = own.number;
      else if (seat >= capacityOf(this.request) || (held.includes(seat) && held.length < players))
        identity.seat = undefined;
      if (identity.seat !== undefined) held.push(identity.seat);
    }
    const across = ({ palm }: Finger): number => this.shareAcross(palm, picture);
    const unseated = fingers
      .filter(({ identity }) => identity.seat === undefined)
      .sort((a, b) => across(a) - across(b));
    unseated.forEach((finger, index) => {
      const inUse = this.all.filter((seat) =>
        seat.isFar ? seat.hasPlayed : seat.idleMs === 0 && seat !== this.of(finger.owner),
      );
      const place = unseated.length >= players ? (index + 0.5) / unseated.length : across(finger);
      held.push((finger.identity.seat = freePlayerAt(place, players, [...held, ...inUse.map(({ number }) => number)])));
    });
    const isTaken = (seat: Seat): boolean =>
      fingers.some(({ identity, owner }) => identity.seat === seat.number && this.of(owner) !== seat);
    retain(this.all, (seat) => seat.hasPlayed || !isTaken(seat));
  }

  /** The numbers that neither a body nor a finger has. */
  freeFor(body: Body, fingers: readonly Finger[], picture: Size): number[] {
    const taken = [...this.all.map(({ number }) => number), ...fingers.map(({ identity }) => identity.seat)];
    const count = isFarBody(body, picture) ? mostSeatsOf(this.request) : capacityOf(this.request);
    return everyone(count).filter((number) => !taken.includes(number));
  }

  /** Of some free numbers, the one that leaves room on each side for those who are seated or `expected`. */
  numberFor(body: Body, free: number[], expected: readonly Body[], picture: Size): number {
    const { players, seating } = this.request;
    if (seating === 'menu' || free[0] >= players) return free[0];
    const across = this.shareAcross(body, picture);
    const isLeft = (other: CameraPoint): boolean => this.shareAcross(other, picture) < across;
    const between = free.filter(
      (number) => number < players && this.all.every((seat) => isLeft(seat.home) === seat.number < number),
    );
    const choices = between.length > 0 ? between : free.filter((number) => number < players);
    const others = [...this.all.map(({ home }) => home), ...expected.filter((other) => other !== body)];
    const left = others.filter(isLeft).length;
    // A group stands around the middle of the picture, and seldom fills it.
    const places = [body, ...others].map(({ x }) => x);
    const spacing = Math.max(SPACING * body.torso, (Math.max(...places) - Math.min(...places)) / (players - 1 || 1));
    const likeliest = (players - 1) / 2 + ((across - 0.5) * picture.width) / spacing;
    const lane = clamp(likeliest, left, players - 1 - (others.length - left));
    return choices.sort((a, b) => Math.abs(a - lane) - Math.abs(b - lane))[0];
  }

  /** Anyone who had that number loses it. */
  add(number: number, body: Body, picture: Size): Seat {
    const [{ all }, seat] = [this, new Seat(++this.holders, number, body, isFarBody(body, picture))];
    retain(all, (other) => other.number !== number);
    all.push(seat);
    // A score belongs to its seat, so in a round the numbers change only before there is much of one.
    if (this.request.seating === 'menu' || all.every(({ ageMs }) => ageMs < SEAT_MS.new)) this.putInOrder(0);
    if (this.request.seating === 'round') this.orderLanes();
    return seat;
  }

  private closeGaps(): void {
    this.all.sort((a, b) => a.number - b.number).forEach((seat, number) => (seat.number = number));
  }

  /** Hands the numbers of those across the room out again from the screen's left, if two are out of order by `torsos`. */
  private putInOrder(torsos: number): void {
    const { far, gap } = this;
    if (!far.some((a) => far.some((b) => a.number < b.number && gap(a, b) > torsos * a.home.torso))) return;
    const numbers = far.map(({ number }) => number).sort((a, b) => a - b);
    far.sort(gap).forEach((seat, place) => (seat.number = numbers[place]));
  }

  private orderLanes(): void {
    const far = this.far.sort(this.gap);
    const theirs = far.map(({ number }) => this.lanes[number]).sort((a, b) => a - b);
    this.lanes = this.lanes.map((lane, seat) => theirs[far.findIndex(({ number }) => number === seat)] ?? lane);
  }

  /** Camera pixels by which one stands further to the screen's right than another. */
  private readonly gap = (a: Seat, b: Seat): number =>
    (this.request.isMirrored ? -1 : 1) * (a.home.lastSeen.x - b.home.lastSeen.x);

  /** From 0 at the screen's left to 1 at its right, if it showed the whole picture. */
  private shareAcross({ x }: CameraPoint, { width }: Size): number {
    return this.request.isMirrored ? 1 - x / width : x / width;
  }

  private isIdleFar({ isFar, idleMs }: Seat): boolean {
    return this.request.seating === 'menu' && isFar && idleMs > SEAT_MS.idle;
  }
}
