import { retain } from '../../core/math';
import type { Limb } from '../../tracking/roster/state';
import type { HandPose } from '../../tracking/shared/landmarks';
import type { TrackingResult } from '../../tracking/shared/result';
import type { Cursors } from '../cursors';
import { palmLean, pinchOrFist } from '../press/closure';
import type { PoseVerdict } from '../press/press-detector';
import { isMimicked, taughtClosure, type TaughtPress } from '../press/taught-press';
import { CameraCursor } from './camera-cursor';
import type { PointerMapping } from './pointer-mapping';
import { Tip, type TimedLimb } from './tip';
import { BRIDGE_MS } from './tuning';

/** Gives each of the roster's limbs a cursor, for as long as it stays. */
export class CameraInput {
  /** The player's own press, which replaces the built-in one, and one that is being tried, which replaces both. */
  taught: TaughtPress | undefined;
  trial: TaughtPress | undefined;
  private readonly links: CameraCursor[] = [];
  private dropped: Tip | undefined;

  constructor(
    private readonly cursors: Cursors,
    private readonly mapping: PointerMapping,
  ) {}

  get tips(): Tip[] {
    return this.links.map(({ tip }) => tip);
  }

  tipsOf(seat: number): Tip[] {
    return this.tips.filter((tip) => tip.seat === seat);
  }

  /** With `most` limbs in view, a new one ends the bridging of any that has dropped out. */
  observe({ roster, capturedAt, cameraMove }: TrackingResult, most: number, now: number): void {
    if (cameraMove) for (const link of this.links) link.followCamera(cameraMove, now);
    const limbs = roster.limbs.map((limb) => ({ ...limb, time: capturedAt - limb.age }));
    const isNew = ({ id }: Limb): boolean => this.links.every(({ tip }) => tip.id !== id);
    const isReplaced = limbs.length >= most && limbs.some(isNew);
    for (const link of [...this.links].reverse()) {
      const { tip } = link;
      const limb = limbs.find(({ id }) => id === tip.id);
      const isOverdue = capturedAt - tip.seenAt > BRIDGE_MS && (tip.misses > 0 || !limb);
      if (limb) link.cursor.player = tip.seat = limb.seat;
      if (isOverdue || (limb ? !tip.couldReach(limb) : isReplaced)) this.drop(link);
      else if (!limb) tip.misses++;
      // An arm is not read in every frame, and says the same until it is.
      else if (limb.time > tip.seenAt + 1 || limb.hand) link.observe(limb, now, this.judge);
    }
    for (const limb of limbs.filter(isNew)) this.add(limb, now);
  }

  /** Call on every drawn frame. */
  update(now: number): void {
    for (const link of this.links) link.update(now);
  }

  clear(): void {
    for (const link of [...this.links]) this.drop(link);
  }

  private add(limb: TimedLimb, now: number): void {
    const isBack = this.dropped?.id === limb.id;
    // A hand that dropped out while it was closing still gets its press.
    const tip = new Tip(limb, isBack && limb.hand ? this.dropped?.presses : undefined);
    if (this.links.length === 0 && !isBack) this.mapping.startAfresh(tip);
    this.links.push(new CameraCursor(tip, this.cursors, this.mapping, now));
    this.cursors.used.emit('camera');
  }

  private drop(link: CameraCursor): void {
    this.dropped = link.tip;
    retain(this.links, (other) => other !== link);
    link.cursor.end();
  }

  private readonly judge = (pose: HandPose): PoseVerdict => {
    const own = this.trial ?? this.taught;
    return {
      closure: own ? taughtClosure(own, pose) : pinchOrFist(pose),
      lean: palmLean(pose),
      isMimicked: !own || isMimicked(own),
    };
  };
}
