import type { Point, StagePoint } from '../../core/math';
import type { Pointer } from '../../input/pointer';
import type { Skeleton } from '../../input/skeleton';
import { easeOf } from './ease';
import { beside, strokeGap, type Field, type Setup } from './rules';

export type Part = 'hand' | 'arm' | 'head' | 'chest';

/** Where a part of someone was seen: a line with a thickness. A hand's line is its path since it was seen before. */
export interface Touch {
  part: Part;
  player: number | undefined;
  from: StagePoint;
  to: StagePoint;
  /** In units. */
  radius: number;
  /** Seconds since it was seen, and from the reading before to that one. */
  age: number;
  span: number;
  /** Units a second. */
  velocity: Point;
  /** Where it has just been, the oldest first. */
  trail: readonly StagePoint[];
  isPress?: boolean;
}

/** Half of each part's thickness, in torsos, and of a pointer's in units. */
const GIRTH = { hand: 0.2, arm: 0.12, head: 0.28, chest: 0.36, pointer: 0.04 };
const CHEST = { top: 0.25, bottom: 0.75 };
/** Seconds: a trail's length; a gap that no path is drawn across; a wait for proof; and the longest wait for a picture. */
const TIME = { trail: 0.2, gap: 0.35, proof: 0.2, lag: 0.35 };

type TimedPoint = StagePoint & { time: number };

/** Turns pointers and skeletons into touches, each with the time at which the camera saw it. */
export class Touches {
  /** Seconds by which what is known of the players is behind. A miss must wait this long. */
  lag = 0;
  private time = 0;
  private touches: Touch[] = [];
  private readonly trails = new Map<string, TimedPoint[]>();
  private readonly provenAt = new Map<number, number>();

  private readonly field: Field;

  constructor(private readonly setup: Pick<Setup, 'field' | 'abilities'>) {
    this.field = setup.field;
  }

  /** Those that are new in this step. Only people across the room touch with more than their pointers. */
  step(seconds: number, pointers: readonly Pointer[], skeletons: readonly Skeleton[]): readonly Touch[] {
    this.time += seconds;
    this.touches = [];
    this.lag = 0;
    const bodies = skeletons.filter(({ isFar }) => isFar);
    for (const skeleton of bodies) this.addBody(skeleton);
    for (const pointer of pointers)
      if (pointer.player === undefined || bodies.every(({ player }) => player !== pointer.player))
        this.addPointer(pointer);
    for (const [key, trail] of this.trails) if (this.time - trail[trail.length - 1].time > 1) this.trails.delete(key);
    for (const id of this.provenAt.keys()) if (pointers.every((pointer) => pointer.id !== id)) this.provenAt.delete(id);
    this.lag = Math.min(this.lag, TIME.lag);
    return this.touches;
  }

  private addPointer({ id, player, stroke, proven, press, slack }: Pointer): void {
    if (proven || !this.provenAt.has(id)) this.provenAt.set(id, this.time);
    const key = `pointer ${id}`;
    // During a dropout nothing is proven, so the drawn pointer is trusted.
    const seen = proven ?? (this.time - (this.provenAt.get(id) ?? 0) > TIME.proof ? stroke : undefined);
    const radius = GIRTH.pointer + slack;
    if (seen) this.add(key, { part: 'hand', player, radius, age: seen.age }, seen.to);
    if (press) {
      const still = { from: press, to: press, span: 0, velocity: { x: 0, y: 0 }, trail: [] };
      this.touches.push({ ...still, part: 'hand', player, radius, age: press.age, isPress: true });
    }
    const trail = this.trails.get(key);
    if (trail) this.lag = Math.max(this.lag, this.time - trail[trail.length - 1].time);
  }

  private addBody(skeleton: Skeleton): void {
    const { id, player, torso, age, head, sides, isFresh } = skeleton;
    this.lag = Math.max(this.lag, age);
    if (!isFresh) return;
    const add = (name: string, part: Part, to: StagePoint, from?: StagePoint): void =>
      this.add(
        `${name} ${id}`,
        { part, player, radius: GIRTH[part] * torso + easeOf(this.setup, player).slack, age },
        to,
        from,
      );
    sides.forEach(({ shoulder, elbow, hand }, side) => {
      if (hand) add(`hand ${side}`, 'hand', hand);
      if (hand) add(`forearm ${side}`, 'arm', hand, elbow ?? shoulder);
      if (elbow) add(`arm ${side}`, 'arm', elbow, shoulder);
    });
    add('head', 'head', head, head);
    const [top, bottom] = [CHEST.top, CHEST.bottom].map((down) => beside(this.field, skeleton, 0, down * torso));
    add('chest', 'chest', top, bottom);
  }

  private add(
    key: string,
    touch: Pick<Touch, 'part' | 'player' | 'radius' | 'age'>,
    { x, y }: StagePoint,
    from?: StagePoint,
  ): void {
    const to = { x, y, time: this.time - touch.age };
    const known = this.trails.get(key) ?? [];
    const isJoined = known.length > 0 && to.time - known[known.length - 1].time < TIME.gap;
    const trail = isJoined
      ? known.filter(({ time }, index) => to.time - time < TIME.trail || index === known.length - 1)
      : [];
    const [first = to, last = to] = [trail[0], trail[trail.length - 1]];
    const rate = to.time > first.time ? 1 / (to.time - first.time) : 0;
    const velocity = { x: (x - first.x) * this.field.width * rate, y: (y - first.y) * this.field.height * rate };
    this.touches.push({ ...touch, from: from ?? last, to, span: Math.max(0, to.time - last.time), velocity, trail });
    this.trails.set(key, [...trail, to]);
  }
}

export function isTouching(field: Field, touch: Touch, point: StagePoint, radius: number): boolean {
  return strokeGap(field, touch, point) <= radius + touch.radius;
}

/** Whose touch it is. One that is nobody's, such as a tap, plays for whoever the target was meant for. */
export function toucherOf({ player }: Touch, meantFor: number, players: number): number {
  return player !== undefined && player < players ? player : meantFor;
}

/** The skeletons of those who have a seat. */
export function seated(skeletons: readonly Skeleton[]): Skeleton[] {
  return skeletons.filter(({ player }) => player !== undefined);
}
