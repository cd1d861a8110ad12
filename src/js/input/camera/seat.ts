import { distance, lerp, settle } from '../../core/math';
import type { Body, Stance } from '../../tracking/bodies/body';
import { blend, difference, LOOKS, type Look } from '../../tracking/bodies/look';

/** Where someone stands is slow to follow, so that a swaying body does not sway the pointer. Their look is slower still. */
const SETTLE_MS = { stance: 900, look: 3000, share: 250 };
/** Torsos that someone may have gone while out of sight, at once and for each second; and the factor of their size. */
const RETURN = { torsos: 2, perSecond: 3, size: 1.45 };
const FRESH_MS = 150;

/** One player's place in the game, and what is needed to know them again. None of it outlasts the seat. */
export class Seat implements Stance {
  x: number;
  y: number;
  torso: number;
  /** Since they were last in view, and since an arm of theirs was last up. */
  absentMs = 0;
  idleMs = 0;
  /** For how long their body has looked like somebody else's. */
  unlikeMs = 0;
  /** How far their own reach has taken over from a desk's, 0 to 1. */
  share = 0;
  private look: Look;
  /** Unseated bodies that have been seen beside them, and so are not them, however they are dressed. */
  private onlookers: number[] = [];

  constructor(
    public player: number,
    /** As last seen. */
    public body: Body,
    /** They stand or sit back from the camera, and not at a desk. */
    public isFar: boolean,
  ) {
    [this.x, this.y, this.torso, this.look] = [body.x, body.y, body.torso, body.look];
  }

  get isPresent(): boolean {
    return this.absentMs === 0;
  }

  /** Their body's id no longer means them. They are known again by their look. */
  lose(): void {
    this.body = { ...this.body, id: -1 };
    this.absentMs ||= 1;
    this.onlookers = [];
  }

  /** Below 1, this body could be theirs. */
  unlikeness(body: Body): number {
    if (this.onlookers.includes(body.id)) return Infinity;
    const size = Math.abs(Math.log(body.torso / this.body.torso)) / Math.log(RETURN.size);
    const way = distance(body, this.body) / this.torso / (RETURN.torsos + (RETURN.perSecond * this.absentMs) / 1000);
    const look = difference(body.look, this.look) / LOOKS.unlike;
    // Someone who comes back may stand nearer than they did, so size counts for less.
    return Math.max(look, 0.7 * size, way) + 0.1 * (look + size + way);
  }

  update(body: Body | undefined, unseated: readonly Body[], elapsedMs: number): void {
    this.absentMs = body ? 0 : this.absentMs + elapsedMs;
    this.idleMs = body?.arms.some(({ state }) => state === 'up') ? 0 : this.idleMs + elapsedMs;
    if (!body) return;
    this.body = body;
    this.unlikeMs = difference(body.look, this.look) > LOOKS.unlike ? this.unlikeMs + elapsedMs : 0;
    if (body.age < FRESH_MS && this.unlikeMs === 0)
      this.onlookers = unseated.filter((other) => distance(other, body) > body.torso).map(({ id }) => id);
    this.look = blend(this.look, body.look, settle(elapsedMs, SETTLE_MS.look));
    for (const part of ['x', 'y', 'torso'] as const)
      this[part] = lerp(this[part], body[part], settle(elapsedMs, SETTLE_MS.stance));
    this.share = lerp(this.share, Number(this.isFar), settle(elapsedMs, SETTLE_MS.share));
  }
}
