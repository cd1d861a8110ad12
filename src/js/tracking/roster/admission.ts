import type { Size } from '../../core/math';
import type { Body } from '../shared/body';
import { Candidates, hasGestured, hasRaisedHand, isLively } from './candidates';
import { isFarBody, isNearHand } from './distance';
import type { Finger } from './limb-identities';
import type { Seat } from './seat';
import type { Seats } from './seats';
import { mostSeatsOf } from './state';
import { BETTER_RANK, FACING, JOIN_MS, NEARER, PROOF, SEAT_MS } from './tuning';

/** Decides which of the people without a seat get one. */
export class Admission {
  readonly candidates = new Candidates();
  /** By body: how long they have been next for a seat, from 0 to 1. */
  private progress = new Map<number, number>();

  /** Since a hand close to the camera last played. */
  private sinceDeskMs = Infinity;

  constructor(private readonly seats: Seats) {}

  /** Somebody new could get a seat. */
  get hasRoom(): boolean {
    const { all, request } = this.seats;
    const mayChange = (seat: Seat): boolean => !seat.isPresent || !seat.hasPlayed || this.isAbandoned(seat);
    return all.length < mostSeatsOf(request) || all.some(mayChange);
  }

  /** How near someone without a seat is to one, from 0 to 1. */
  progressOf({ id, signs }: Body): number {
    return Math.min(
      1,
      this.seats.request.seating === 'menu' ? signs.raisedHand / PROOF.raisedHand : (this.progress.get(id) ?? 0),
    );
  }

  /** `pointing` are the bodies with a finger on a raised arm, which is proof enough. */
  update(
    bodies: readonly Body[],
    pointing: readonly Body[],
    fingers: readonly Finger[],
    picture: Size,
    elapsedMs: number,
  ): void {
    const { seats, candidates } = this;
    const { seating } = seats.request;
    this.sinceDeskMs = fingers.some(({ length }) => isNearHand(length, picture)) ? 0 : this.sinceDeskMs + elapsedMs;
    // Whoever moves about behind a desk must not get the seat of a hand that has been lowered.
    const fillsSeats = seating !== 'menu' && this.sinceDeskMs > SEAT_MS.kept;
    const far = bodies.filter((body) => isFarBody(body, picture));
    candidates.update(
      far,
      far.filter((body) => seats.of(body)?.hasPlayed ?? hasGestured(body)),
      elapsedMs,
    );

    const asks = (body: Body): boolean =>
      pointing.includes(body) || (hasRaisedHand(body) && body.arms.some(({ state }) => state === 'up'));
    const isWelcome = (body: Body): boolean => {
      if (seating === 'nearest') return body.signs.isAlive && body.facing > FACING.towards;
      return (
        asks(body) || (far.includes(body) && (seating === 'open' ? body.signs.isAlive : fillsSeats && isLively(body)))
      );
    };
    const unseated = candidates.likeliestFirst(bodies.filter((body) => !seats.of(body)));
    if (seating === 'nearest') unseated.sort((a, b) => b.torso - a.torso);
    const room = mostSeatsOf(seats.request) - seats.all.length;
    const expected = unseated.filter((body) => far.includes(body) && body.facing > FACING.notAway).slice(0, room);
    const welcome = unseated.filter(isWelcome);

    const before = this.progress;
    this.progress = new Map();
    welcome.forEach((body, place) => {
      const isNext = place < room || this.seatToTake(body, asks(body)) !== undefined;
      const isUnopposed = seating === 'round' && asks(body) && unseated.length === room;
      // Someone who has not been found yet may belong on either side of them.
      const waitMs = JOIN_MS[seating] * (seating === 'round' && expected.length < room ? 2 : 1);
      const step = isUnopposed ? 1 : Math.min(1, elapsedMs / waitMs);
      const progress = Math.max(0, (before.get(body.id) ?? 0) + (isNext ? step : -step));
      if (progress < 1) return void this.progress.set(body.id, progress);
      const number = this.numberFor(
        body,
        asks(body),
        expected.filter((other) => !seats.of(other)),
        fingers,
        picture,
      );
      if (number !== undefined) seats.add(number, body, picture).hasPlayed ||= asks(body) || seating === 'nearest';
    });
    for (const { id } of unseated)
      if (!this.progress.has(id) && before.has(id))
        this.progress.set(id, Math.max(0, Number(before.get(id)) - elapsedMs / JOIN_MS.joining));
  }

  /** At a desk the seat of their own finger. Otherwise a free one, or that of someone who gives way. */
  private numberFor(
    body: Body,
    asks: boolean,
    expected: Body[],
    fingers: readonly Finger[],
    picture: Size,
  ): number | undefined {
    const { seats } = this;
    const own = fingers.filter(({ owner }) => owner === body);
    const kept = own.find(({ identity }) => seats.all.every(({ number }) => number !== identity.seat));
    if (kept && !isFarBody(body, picture)) return kept.identity.seat;
    // In a group, a finger of someone who is still waiting for a seat reserves none.
    const isWaiting = ({ owner }: Finger): boolean =>
      seats.request.players > 1 && owner !== undefined && isFarBody(owner, picture);
    const others = fingers.filter((finger) => !own.includes(finger) && !isWaiting(finger));
    const free = seats.freeFor(body, others, picture);
    if (free.length > 0) return seats.numberFor(body, free, expected, picture);
    const number = this.seatToTake(body, asks)?.number;
    return others.some(({ identity }) => identity.seat === number) ? undefined : number;
  }

  private seatToTake(body: Body, asks: boolean): Seat | undefined {
    const { seats, candidates } = this;
    if (seats.request.seating === 'nearest')
      return seats.all
        .filter((seat) => this.isAbandoned(seat) || (seat.ageMs < SEAT_MS.new && body.torso > NEARER * seat.home.torso))
        .sort((a, b) => Number(a.isPresent) - Number(b.isPresent) || a.home.torso - b.home.torso)[0];
    if (!asks && !hasGestured(body)) return undefined;
    const rankOf = ({ home }: Seat): number => candidates.rankOf(home.lastSeen);
    const isOutranked = (seat: Seat): boolean =>
      seats.request.seating !== 'menu' &&
      seat.isFar &&
      seat.isPresent &&
      seat.ageMs < SEAT_MS.new &&
      candidates.rankOf(body) > rankOf(seat) + BETTER_RANK;
    return seats.all
      .filter((seat) => !seat.hasPlayed || this.isAbandoned(seat) || isOutranked(seat))
      .sort((a, b) => Number(a.isPresent) - Number(b.isPresent) || rankOf(a) - rankOf(b))[0];
  }

  /** In a round a seat is kept, unless the only player has left. That round is waiting for anybody. */
  private isAbandoned({ idleMs, home }: Seat): boolean {
    const { seating, players } = this.seats.request;
    if (seating === 'menu') return idleMs > SEAT_MS.idle;
    return (players === 1 || seating === 'joining' || seating === 'nearest') && home.absentMs > SEAT_MS.idle;
  }
}
