import { retain, type CameraPoint } from '../../core/math';
import type { Body } from '../shared/body';
import type { Hand } from '../shared/landmarks';
import { gapToArm, type OwnedHand } from './hand-owners';
import type { Limb } from './state';
import { HANDOVER, LIMB_MEMORY_MS } from './tuning';

/** What a limb keeps from one frame to the next. */
export interface LimbIdentity {
  id: number;
  /** Undefined until a finger has been given one. */
  seat: number | undefined;
  handId?: number;
  armId?: number;
  palm: CameraPoint;
  time: number;
}

/** A hand that plays and shows in this frame. */
export interface Finger extends OwnedHand {
  hand: Hand;
  identity: LimbIdentity;
}

/** Keeps a pointer's id and seat as a finger gives way to its arm, and the arm to a finger again. */
export class LimbIdentities {
  private readonly known: LimbIdentity[] = [];
  private nextId = 1;

  forgetOld(time: number): void {
    retain(this.known, (each) => Math.abs(time - each.time) < LIMB_MEMORY_MS);
  }

  forgetSeats(): void {
    for (const each of this.known) each.seat = undefined;
  }

  ofFinger({ id: handId, palm, owner, side }: OwnedHand, time: number): LimbIdentity {
    const armId = owner && side !== undefined ? armIdOf(owner, side) : undefined;
    const onSameArm = this.known.filter((each) => armId !== undefined && each.armId === armId);
    const identity =
      this.known.find((each) => each.handId === handId) ?? onSameArm.find((each) => each.time < time) ?? this.add();
    for (const other of onSameArm) other.armId = undefined;
    return Object.assign(identity, { handId, armId: armId ?? identity.armId, palm, time });
  }

  /** `others` are the limbs of this frame so far. */
  ofArm(body: Body, side: number, others: readonly Limb[], time: number): LimbIdentity {
    const [armId, palm] = [armIdOf(body, side), body.arms[side]];
    const free = this.known.filter(({ id }) => others.every((other) => other.id !== id));
    const isLostFinger = (each: LimbIdentity): boolean =>
      each.armId === undefined && time - each.time < HANDOVER.ms && gapToArm(each.palm, palm, body) < HANDOVER.lengths;
    const identity = free.find((each) => each.armId === armId) ?? free.find(isLostFinger) ?? this.add();
    return Object.assign(identity, { armId, palm, time });
  }

  private add(): LimbIdentity {
    const identity = { id: this.nextId++, seat: undefined, palm: { x: 0, y: 0 }, time: 0 };
    this.known.push(identity);
    return identity;
  }
}

function armIdOf({ id }: Body, side: number): number {
  return 2 * id + side;
}
