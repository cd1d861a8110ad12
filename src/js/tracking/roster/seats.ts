import { retain, type CameraPoint, type Size } from '../../core/math';
import { everyone, freePlayerAt } from '../../core/players';
import type { Body } from '../shared/body';
import { FIRST_SETTINGS } from '../shared/settings';
import { isFarBody, isNearHand } from './distance';
import type { OwnedHand } from './hand-owners';
import type { Finger } from './limb-identities';
import { recogniseBodies, Seat } from './seat';
import { capacityOf } from './state';
import { JOIN, SEAT_MS } from './tuning';

/** Gives seats to fingers and to bodies, and keeps each body's seat for it. */
export class Seats {
  readonly all: Seat[] = [];
  /** On the joining screen, by body: how long it has held a hand up, from 0 to 1. */
  joining = new Map<number, number>();
  request = FIRST_SETTINGS.request;

  get far(): Seat[] {
    return this.all.filter(({ isFar }) => isFar);
  }

  get hasFreeSeat(): boolean {
    return (
      this.all.length < capacityOf(this.request) || this.all.some((seat) => !seat.isPresent || this.mayGiveWay(seat))
    );
  }

  of(body: { id: number } | undefined): Seat | undefined {
    return body && this.all.find(({ bodyId }) => bodyId === body.id);
  }

  /** Keeps each seat with its person, and frees those of people who have long gone. */
  follow(bodies: readonly Body[], picture: Size, elapsedMs: number): void {
    recogniseBodies(this.all, bodies);
    const unseated = bodies.filter((body) => !this.of(body));
    for (const seat of this.all)
      seat.update(
        bodies.find(({ id }) => id === seat.bodyId),
        unseated,
        picture,
        elapsedMs,
      );
    retain(this.all, ({ home, number }) => home.absentMs < SEAT_MS.kept && number < capacityOf(this.request));
  }

  /** Renumbers those who are there, for a round with fewer players than there were seats. */
  closeGaps(): void {
    retain(this.all, ({ isPresent }) => isPresent);
    this.all.sort((a, b) => a.number - b.number).forEach((seat, number) => (seat.number = number));
  }

  /** With every seat held from across the room, any other finger is an onlooker's. A near one may replace an idle player. */
  admitsFinger({ owner, length }: OwnedHand, picture: Size): boolean {
    const isFull = this.far.filter(({ isPresent }) => isPresent).length >= capacityOf(this.request);
    return (
      !isFull ||
      Boolean(this.of(owner)) ||
      (isNearHand(length, picture) && this.all.some((seat) => this.isIdleFar(seat)))
    );
  }

  /**
   * Across the room a finger has its owner's seat. At a desk two people are too close to tell whose a finger is, so it
   * takes the nearest free seat, and keeps that when their arms cross.
   */
  seatFingers(fingers: readonly Finger[], picture: Size): void {
    const { players } = this.request;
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
      const inUse = this.all.filter((seat) => seat.isFar || (seat.idleMs === 0 && seat !== this.of(finger.owner)));
      const place = unseated.length >= players ? (index + 0.5) / unseated.length : across(finger);
      held.push((finger.identity.seat = freePlayerAt(place, players, [...held, ...inUse.map(({ number }) => number)])));
    });
    const isTakenOver = (seat: Seat): boolean =>
      fingers.some(({ identity, owner }) => identity.seat === seat.number && this.of(owner) !== seat);
    retain(this.all, (seat) => !(this.isIdleFar(seat) && isTakenOver(seat)));
  }

  /** `newcomers` are the bodies without a seat that would like one. */
  seatBodies(newcomers: readonly Body[], fingers: readonly Finger[], picture: Size, elapsedMs: number): void {
    for (const body of this.whoIsReady(newcomers, elapsedMs)) {
      const number = this.numberFor(body, fingers, picture);
      if (number === undefined) continue;
      retain(this.all, (seat) => seat.number !== number);
      this.all.push(new Seat(number, body, isFarBody(body, picture)));
    }
  }

  private whoIsReady(newcomers: readonly Body[], elapsedMs: number): readonly Body[] {
    const { seating } = this.request;
    const isUp = ({ arms }: Body, drop: number): boolean => arms.some((arm) => arm.state === 'up' && arm.drop < drop);
    const progressOf = ({ id }: Body): number => this.joining.get(id) ?? 0;
    this.joining = new Map(
      (seating === 'joining' && this.hasFreeSeat ? newcomers : []).map((body) => [
        body.id,
        Math.max(0, progressOf(body) + (isUp(body, JOIN.drop) ? elapsedMs : -elapsedMs) / JOIN.ms),
      ]),
    );
    if (seating === 'open') return newcomers;
    return newcomers.filter((body) => (seating === 'joining' ? progressOf(body) >= 1 : isUp(body, Infinity)));
  }

  /** The seat of their own finger, or else a free one. Seats run from left to right where they can. */
  private numberFor(body: Body, fingers: readonly Finger[], picture: Size): number | undefined {
    const { players } = this.request;
    const byBodies: (number | undefined)[] = this.all.map(({ number }) => number);
    const byFingers = fingers.map(({ identity }) => identity.seat);
    const own = fingers.find(({ owner, identity }) => owner === body && !byBodies.includes(identity.seat));
    if (own) return own.identity.seat;
    const free = everyone(capacityOf(this.request)).filter((number) => ![...byBodies, ...byFingers].includes(number));
    if (!(free[0] < players))
      return this.all.find((seat) => this.mayGiveWay(seat) && !byFingers.includes(seat.number))?.number ?? free[0];
    const across = this.shareAcross(body, picture);
    const inOrder = free.filter(
      (number) =>
        number < players &&
        this.all.every((seat) => (across - this.shareAcross(seat.home, picture)) * (number - seat.number) > 0),
    );
    const allowed = inOrder.length > 0 ? inOrder : free;
    return freePlayerAt(
      across,
      players,
      everyone(players).filter((number) => !allowed.includes(number)),
    );
  }

  /** From 0 at the screen's left to 1 at its right, if it showed the whole picture. */
  private shareAcross({ x }: CameraPoint, { width }: Size): number {
    return this.request.isMirrored ? 1 - x / width : x / width;
  }

  private isIdleFar(seat: Seat): boolean {
    return this.request.seating === 'menu' && seat.isFar && this.mayGiveWay(seat);
  }

  /** In a round a seat is kept, unless the only player has left. That round is waiting for anybody. */
  private mayGiveWay({ idleMs, home }: Seat): boolean {
    const { seating, players } = this.request;
    return seating === 'menu' ? idleMs > SEAT_MS.idle : players === 1 && home.absentMs > SEAT_MS.idle;
  }
}
