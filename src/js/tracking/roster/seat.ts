import { distance, lerp, settle, type Size } from '../../core/math';
import type { Body } from '../shared/body';
import { blendColours, shirtDifference, SHIRTS, type Rgb } from '../shared/shirt';
import { ArmChoice } from './arm-choice';
import { hasGestured } from './candidates';
import { isFarBody } from './distance';
import type { Home } from './state';
import { MIXED_UP_MS, RETURN, SAME_PLACE, SEAT_SETTLE_MS } from './tuning';

/** The seat of a player whose body is known, with what is needed to recognise them. None of it outlasts the seat. */
export class Seat {
  readonly home: Home;
  readonly armChoice = new ArmChoice();
  /** Since an arm of theirs was last up. */
  idleMs = 0;
  ageMs = 0;
  /** They have used their arms. Until then they have no pointer, and give way to anyone who does. */
  hasPlayed = false;
  /** For how long their body has looked like somebody else's. */
  wrongShirtMs = 0;
  /** The body that is theirs. Undefined once the tracker's id no longer means them. */
  bodyId: number | undefined;
  private shirt: Rgb;
  /** As they last stood clear of everyone. A track that is about to be lost may have slid onto a neighbour. */
  private lastClear: Body;
  /** Bodies that have been seen beside them, and so are not them, however they are dressed. */
  private onlookers: number[] = [];

  constructor(
    readonly holder: number,
    public number: number,
    body: Body,
    public isFar: boolean,
  ) {
    this.home = { x: body.x, y: body.y, torso: body.torso, lastSeen: body, absentMs: 0, farShare: 0 };
    [this.bodyId, this.shirt, this.lastClear, this.hasPlayed] = [body.id, body.shirt, body, hasGestured(body)];
  }

  get isPresent(): boolean {
    return this.home.absentMs === 0;
  }

  /** They will be recognised again by their shirt, their size and their place. */
  forgetBody(): void {
    this.bodyId = undefined;
    this.home.absentMs ||= 1;
    this.onlookers = [];
  }

  /** How unlike this player a body is. Below 1, it could be theirs. */
  mismatch(body: Body, isLightSteady: boolean): number {
    if (this.onlookers.includes(body.id)) return Infinity;
    const { lastSeen, torso, absentMs } = this.home;
    const size = Math.abs(Math.log(body.torso / lastSeen.torso)) / Math.log(RETURN.size);
    const way = distance(body, lastSeen) / torso / (RETURN.torsos + (RETURN.perSecond * absentMs) / 1000);
    const shirt = shirtDifference(body.shirt, this.shirt) / SHIRTS.unlike;
    const isInPlace =
      !isLightSteady &&
      absentMs > 0 &&
      absentMs < SAME_PLACE.ms &&
      distance(body, lastSeen) < SAME_PLACE.torsos * torso;
    // Someone who comes back may stand nearer than they did, so size counts for less.
    return (
      Math.max(isInPlace ? Math.min(shirt, 0.5) : shirt, 0.7 * size, way) + 0.1 * (Math.min(shirt, 2) + size + way)
    );
  }

  update(
    body: Body | undefined,
    bodies: readonly Body[],
    unseated: readonly Body[],
    picture: Size,
    elapsedMs: number,
  ): void {
    const { home } = this;
    this.ageMs += elapsedMs;
    home.absentMs = body ? 0 : home.absentMs + elapsedMs;
    this.idleMs = body?.arms.some(({ state }) => state === 'up') ? 0 : this.idleMs + elapsedMs;
    home.lastSeen = body ?? this.lastClear;
    if (!body) return;
    const isClear = bodies.every((other) => other === body || distance(other, body) > body.torso);
    if (isClear || distance(body, this.lastClear) > 2 * body.torso) this.lastClear = body;
    this.hasPlayed ||= hasGestured(body);
    this.wrongShirtMs = shirtDifference(body.shirt, this.shirt) > SHIRTS.unlike ? this.wrongShirtMs + elapsedMs : 0;
    if (body.age < 150 && this.wrongShirtMs === 0)
      this.onlookers = unseated.filter((other) => distance(other, body) > body.torso).map(({ id }) => id);
    this.shirt = blendColours(this.shirt, body.shirt, settle(elapsedMs, SEAT_SETTLE_MS.shirt));
    for (const part of ['x', 'y', 'torso'] as const)
      home[part] = lerp(home[part], body[part], settle(elapsedMs, SEAT_SETTLE_MS.home));
    home.farShare = lerp(home.farShare, Number(this.isFar), settle(elapsedMs, SEAT_SETTLE_MS.far));
    this.isFar = isFarBody(home, picture, this.isFar);
  }
}

/** The tracker gives a new id to someone whom it has lost, and now and then mixes up two people who have crossed. */
export function recogniseBodies(seats: readonly Seat[], bodies: readonly Body[]): void {
  const holderOf = (body: Body): Seat | undefined => seats.find(({ bodyId }) => bodyId === body.id);
  const unsure = seats.filter(
    (seat) => seat.wrongShirtMs > MIXED_UP_MS || !bodies.some(({ id }) => id === seat.bodyId),
  );
  // It is if anyone looks as they did.
  const isLightSteady = unsure.length < seats.length;
  const pairs = unsure
    .flatMap((seat) => bodies.map((body) => ({ seat, body, cost: seat.mismatch(body, isLightSteady) })))
    .filter(({ body, cost }) => cost < 1 && [undefined, ...unsure].includes(holderOf(body)))
    .sort((a, b) => a.cost - b.cost);
  const paired = new Set<Seat | Body>();
  for (const { seat, body } of pairs) {
    if (paired.has(seat) || paired.has(body)) continue;
    if (holderOf(body) !== seat) holderOf(body)?.forgetBody();
    seat.bodyId = body.id;
    paired.add(seat).add(body);
  }
}
