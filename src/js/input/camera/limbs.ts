import { distance, retain, type CameraPoint } from '../../core/math';
import { gapTo, HAND_IN_TORSOS, ON_ARM, REACH_IN_TORSOS, type Arm, type Body } from '../../tracking/bodies/body';
import { handLength, INDEX_TIP, NEAR_HAND, palmCentre, readPoint, type Hand } from '../../tracking/hands/landmarks';
import type { Sighting } from '../../tracking/sighting';
import { ArmChoice } from './arm-choice';
import type { Seats } from './seats';

/** One pointer's worth of a sighting: a fingertip, or failing that the end of an arm. */
export interface Limb {
  /** The same while either its hand or its arm is followed. */
  id: number;
  bodyId: number | undefined;
  /** Undefined for an arm. */
  hand: Hand | undefined;
  tip: CameraPoint;
  /** The part that holds still while the fingers move. */
  palm: CameraPoint;
  /** The hand's, in camera pixels. */
  length: number;
  /** When it was there. An arm may have been read a frame or two ago. */
  time: number;
  isSure: boolean;
}

interface Memory extends Pick<Limb, 'id' | 'bodyId' | 'palm' | 'time'> {
  handId?: number;
  armId?: number;
}

const MEMORY_MS = 1000;
/** An arm's reading that is older than this says too little of where it is now. */
const FRESH_MS = 400;
/** An arm carries on a finger that was lost this recently, within this many hand lengths. */
const HANDOVER = { ms: 400, lengths: 2.5 };

/** Joins the hands and the arms of each sighting into limbs. A finger always comes before an arm. */
export class Limbs {
  private readonly memories: Memory[] = [];
  private readonly choice = new ArmChoice();
  private nextId = 1;

  /** `armsEach` is how many of one person's hands may point. */
  of(sighting: Sighting, seats: Seats, armsEach: number): Limb[] {
    const { hands, bodies, capturedAt } = sighting;
    retain(this.memories, ({ time }) => Math.abs(capturedAt - time) < MEMORY_MS);
    const taken = new Set<Arm>();
    // With every seat held from across the room, a finger that is none of theirs is an onlooker's, unless it comes close.
    const isFull = seats.far.filter(({ isPresent }) => isPresent).length >= seats.room;
    const limbs = hands
      .map((hand) => this.ofHand(hand, bodies, taken, capturedAt))
      .filter(
        ({ bodyId, length }) => !isFull || seats.of(bodyId) || (length > NEAR_HAND * sighting.height && seats.hasIdler),
      );
    for (const body of bodies) {
      const seat = seats.of(body.id);
      if (!seat || !body.wantsToPlay || body.age > FRESH_MS) continue;
      // At a desk the other hand is under a chin or round a cup, unless the hand model says that it points.
      const most = seat.isFar ? armsEach : 1;
      const own = limbs.filter(({ bodyId }) => bodyId === body.id).length;
      const people = new Set(limbs.map(({ id, bodyId }) => bodyId ?? -id).concat(body.id)).size;
      const room = people > seats.room ? 0 : most - own;
      for (const arm of this.choice.among(body, taken, room, armsEach > 1, capturedAt))
        if (arm.isSeen || arm.state === 'dipped') limbs.push(this.ofArm(arm, body, limbs, capturedAt - body.age));
    }
    return limbs;
  }

  private ofHand(hand: Hand, bodies: Body[], taken: Set<Arm>, time: number): Limb {
    const palm = palmCentre(hand.points, { x: 0, y: 0 });
    const [on] = bodies
      .flatMap((body) => body.arms.map((arm) => ({ body, arm, gap: gapTo(palm, arm, body) })))
      .filter(({ body, arm, gap }) => arm.isSeen && body.age <= FRESH_MS && gap < ON_ARM && !taken.has(arm))
      .sort((a, b) => a.gap - b.gap);
    if (on) taken.add(on.arm);
    const armId = on && idOf(on.arm, on.body);
    const memory =
      this.memories.find(({ handId }) => handId === hand.id) ??
      this.memories.find((each) => on && each.armId === armId && each.time < time) ??
      this.remember();
    const owner =
      on?.body ??
      bodies
        .filter((body) => distance(body, palm) < REACH_IN_TORSOS * body.torso)
        .sort((a, b) => distance(a, palm) - distance(b, palm))[0];
    for (const other of this.memories) if (on && other.armId === armId) other.armId = undefined;
    Object.assign(memory, { handId: hand.id, armId: armId ?? memory.armId, bodyId: owner?.id, palm, time });
    const tip = readPoint(hand.points, INDEX_TIP, { x: 0, y: 0 });
    return {
      id: memory.id,
      bodyId: owner?.id,
      hand,
      tip,
      palm,
      length: handLength(hand.points),
      time,
      isSure: hand.isSure,
    };
  }

  private ofArm(arm: Arm, body: Body, others: Limb[], time: number): Limb {
    const [armId, length] = [idOf(arm, body), HAND_IN_TORSOS * body.torso];
    const free = this.memories.filter(({ id }) => others.every((other) => other.id !== id));
    const isLostFinger = (each: Memory): boolean =>
      each.armId === undefined &&
      time - each.time < HANDOVER.ms &&
      distance(each.palm, arm) < HANDOVER.lengths * length;
    const memory = free.find((each) => each.armId === armId) ?? free.find(isLostFinger) ?? this.remember();
    const place = { x: arm.x, y: arm.y };
    Object.assign(memory, { armId, bodyId: body.id, palm: place, time });
    return {
      id: memory.id,
      bodyId: body.id,
      hand: undefined,
      tip: place,
      palm: place,
      length,
      time,
      isSure: arm.isSeen,
    };
  }

  private remember(): Memory {
    const memory = { id: this.nextId++, bodyId: undefined, palm: { x: 0, y: 0 }, time: 0 };
    this.memories.push(memory);
    return memory;
  }
}

function idOf(arm: Arm, body: Body): number {
  return 2 * body.id + body.arms.indexOf(arm);
}
