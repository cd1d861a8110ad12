import { clamp, type Size } from '../../core/math';
import { everyone } from '../../core/players';
import type { Body } from '../shared/body';
import type { RosterRequest } from '../shared/settings';
import { Admission } from './admission';
import { isLively } from './candidates';
import { isFarBody, isNearHand, isWellBack } from './distance';
import { chooseHands, isBetterByArm, isPicture } from './hand-choice';
import { findOwners, type OwnedHand } from './hand-owners';
import { LimbIdentities } from './limb-identities';
import { addArms, fingerLimb } from './limbs';
import type { Observation } from './observation';
import { ReadingRate } from './reading-rate';
import type { Seat } from './seat';
import { Seats } from './seats';
import { EMPTY_ROSTER, mostSeatsOf, type Limb, type Person, type Player, type RosterState } from './state';
import { FACING, LONGEST_STEP_MS } from './tuning';
import { whoseTurn } from './turn';

/**
 * Decides from what was seen who is there, who has which seat, which hands and arms are theirs, and whether they are near
 * or far. It has no clock, pictures or models of its own. Everything else reads its `state`.
 */
export class Roster {
  state = EMPTY_ROSTER;
  private readonly seats = new Seats();
  private readonly admission = new Admission(this.seats);
  private readonly rate = new ReadingRate();
  private readonly identities = new LimbIdentities();
  /** By seat: the body whose finger plays there, though it has no seat itself. It stays theirs when the finger is lowered. */
  private readonly fingerOwners = new Map<number, number>();
  /** Who drives a menu from across the room. */
  private turn: Seat | undefined;
  private time = 0;

  setRequest(request: RosterRequest): void {
    const { seats } = this;
    const [from, to] = [seats.request.seating, request.seating];
    const isStart = (from === 'menu' || from === 'joining') && to !== from && to !== 'menu';
    seats.request = request;
    if (!isStart) return;
    // Across the room a seat stays with its person. At a desk each round seats the fingers anew, from left to right.
    if (seats.far.length > 0) return seats.lineUp(request);
    seats.all.length = 0;
    this.identities.forgetSeats();
    this.fingerOwners.clear();
  }

  /** Takes over the seats of an earlier roster. */
  restore(players: readonly Player[]): void {
    this.seats.restore(players);
  }

  update({ time, picture, hands, bodies }: Observation): RosterState {
    const { seats, admission, identities, state: last } = this;
    const { request } = seats;
    const elapsedMs = clamp(time - this.time, 1, LONGEST_STEP_MS);
    this.time = time;
    identities.forgetOld(time);

    // Bodies that are followed only to be drawn get no seat.
    const seatable = request.sense === 'finger' ? [] : bodies;
    seats.follow(seatable, picture, elapsedMs);

    this.turn = request.seating === 'menu' ? whoseTurn(seats.far, this.turn) : undefined;
    const isWaiting = (seat: Seat | undefined): boolean => Boolean(seat?.isFar && this.turn && seat !== this.turn);

    const owned = findOwners(hands, bodies, last.limbs).filter(
      (hand) => !isPicture(hand, picture, bodies.some(isLively)),
    );
    const playing = chooseHands(owned, last.playingHands, request).filter(
      (hand) => !isWaiting(seats.of(hand.owner)) && !(seats.of(hand.owner)?.isFar && isBetterByArm(hand)),
    );
    const fingers = playing.flatMap(({ hand, ...rest }) => {
      const finger = hand && { ...rest, hand };
      return finger && seats.admitsFinger(finger, picture)
        ? { ...finger, identity: identities.ofFinger(finger, time) }
        : [];
    });
    seats.seatFingers(fingers, picture);

    const pointing = seatable.filter(
      (body) => body.signs.isAlive && body.facing > FACING.away && playing.some((hand) => isRaisedBy(hand, body)),
    );
    admission.update(seatable, pointing, fingers, picture, elapsedMs);
    for (const { identity, owner } of fingers) if (seats.of(owner)?.isFar) identity.seat = seats.of(owner)?.number;
    if (request.seating === 'menu') this.turn ??= whoseTurn(seats.far, undefined);

    const isPlaying = (body: Body): boolean => Boolean(seats.of(body)?.hasPlayed) && body.facing > FACING.away;
    const limbs = fingers.map((finger) => fingerLimb(finger, picture));
    this.rate.note(bodies, time);
    const freshMs = this.rate.freshMs(seats.far.length);
    for (const body of seatable.filter(isPlaying)) {
      const seat = seats.of(body);
      if (seat && !isWaiting(seat)) addArms(limbs, body, seat, { request, identities, picture, time, freshMs });
    }

    const people = bodies.map((body) => ({
      ...body,
      seat: seats.of(body)?.number,
      isFar: seats.of(body)?.isFar ?? isFarBody(body, picture),
      isPlaying: isPlaying(body),
      isGuest: !seats.of(body) && body.facing > FACING.notAway && !admission.candidates.isBehind(body),
      isBehind: admission.candidates.isBehind(body),
      joinProgress: seats.of(body) ? 0 : admission.progressOf(body),
    }));
    return (this.state = {
      seating: request.seating,
      people,
      players: this.listPlayers(people, limbs, picture),
      lanes: seats.lanes,
      limbs,
      hands: playing.flatMap(({ hand }) => hand ?? []),
      playingHands: playing.map(({ id }) => id),
      hasNearHand: hands.some(({ length }) => isNearHand(length, picture)),
      isAcrossRoom: seats.far.length > 0,
      hasFreeSeat: admission.hasRoom,
    });
  }

  private listPlayers(people: Person[], limbs: Limb[], picture: Size): Player[] {
    const { fingerOwners, seats } = this;
    const unseated = people.filter(({ seat }) => seat === undefined);
    for (const [seat, bodyId] of fingerOwners) if (unseated.every(({ id }) => id !== bodyId)) fingerOwners.delete(seat);
    for (const { seat, bodyId } of limbs)
      if (bodyId !== undefined && !seats.of({ id: bodyId }) && ![...fingerOwners.values()].includes(bodyId))
        fingerOwners.set(seat, bodyId);

    return everyone(mostSeatsOf(seats.request)).flatMap((seat) => {
      const held = seats.all.find(({ number }) => number === seat);
      const person =
        people.find((each) => each.seat === seat) ?? unseated.find(({ id }) => id === fingerOwners.get(seat));
      const [isFar, hasLimb] = [held?.isFar ?? false, limbs.some((limb) => limb.seat === seat)];
      if (!held && !person && !hasLimb) return [];
      const isPresent = hasLimb || Boolean(isFar && held?.isPresent);
      const home = held && { ...held.home };
      return {
        seat,
        holder: held?.holder,
        isPresent,
        isFar,
        isWellBack: isFar && Boolean(home && isWellBack(home, picture)),
        person,
        home,
      };
    });
  }
}

function isRaisedBy({ owner, side }: OwnedHand, body: Body): boolean {
  return owner === body && side !== undefined && body.arms[side].state === 'up';
}
