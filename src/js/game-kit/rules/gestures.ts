// The moves that a tutorial can ask for, and how each is seen to have been made.

import { dropFor, sideOf, usesArm } from '../../core/abilities';
import { clamp, type StagePoint } from '../../core/math';
import type { Pointer } from '../../input/pointer';
import type { Skeleton } from '../../input/skeleton';
import type { PlayerArea } from './player-areas';
import { leanOf } from './posture';
import { gap, strokeGap, type Field } from './rules';

export type Gesture = 'swipe' | 'rest' | 'touch' | 'lean' | 'pose' | 'jump' | 'swing';

/** Units a second. */
const SWIPE_SPEED = 0.3;
const REST_TIME = 0.6;
/** Degrees. */
const LEAN = 8;
/** Torsos: below the shoulder, of a hand that is `low` and one that is `high`; and to the side, of one that is held `out`. */
const HAND = { low: 0.6, high: 0.35, out: 0.45 };

/** One player's go at a gesture. */
export class Attempt {
  /** From 0 to 1. */
  progress = 0;
  private readonly wasLow = [false, false];
  /** The pointers that have been seen elsewhere. One that a menu has left on the spot has done nothing yet. */
  private readonly cameFromAway = new Set<number>();

  constructor(
    private readonly gesture: Gesture,
    private readonly field: Field,
    public area: PlayerArea,
  ) {}

  get isDone(): boolean {
    return this.progress >= 1;
  }

  /** Where the thing to go for is, on the side of the arm that they use. */
  get place(): StagePoint {
    const { area, gesture } = this;
    const side = sideOf(area.abilities) || 1;
    if (gesture === 'jump' || gesture === 'swing' || gesture === 'pose')
      return area.skeleton ? area.place(0.7 * side, 0.7) : area.place(0, 0.8);
    return area.place(0.7 * side, gesture === 'lean' ? 0 : 0.4);
  }

  get radius(): number {
    return clamp(0.36 * this.area.torso, 0.055, 0.1);
  }

  /** Anyone's pointer may help. `skeleton` is this player's own. */
  step(seconds: number, pointers: readonly Pointer[], skeleton: Skeleton | undefined): void {
    if (this.isDone) return;
    for (const pointer of pointers) if (!this.isAt(pointer)) this.cameFromAway.add(pointer.id);
    const arrived = pointers.filter(({ id, press, nudge }) => this.cameFromAway.has(id) || press || nudge);
    const isResting = this.gesture === 'rest' && arrived.some((pointer) => this.isAt(pointer));
    this.progress = Math.max(0, this.progress + (isResting ? seconds : -seconds) / REST_TIME);
    if (arrived.some((pointer) => this.isMadeBy(pointer)) || (skeleton && this.isMadeWith(skeleton))) this.progress = 1;
  }

  /** Steering is only from side to side. */
  private isAt(pointer: Pointer): boolean {
    return this.isOn(this.gesture === 'lean' ? { x: pointer.x, y: this.place.y } : pointer, pointer.slack);
  }

  private isOn(point: StagePoint, slack: number): boolean {
    return gap(this.field, point, this.place) <= this.radius + slack;
  }

  private isMadeBy(pointer: Pointer): boolean {
    const { stroke, press, nudge, slack } = pointer;
    const { gesture, field, place, radius } = this;
    const isThrough = strokeGap(field, stroke, place) <= radius + slack;
    if (gesture === 'pose') return false;
    if (press && this.isOn(press, slack)) return true;
    if (gesture === 'lean') return this.isAt(pointer);
    if (gesture === 'jump' || gesture === 'swing') return !this.area.skeleton && (isThrough || nudge === 'up');
    return isThrough && (gesture === 'touch' || (gesture === 'swipe' && stroke.speed >= SWIPE_SPEED));
  }

  private isMadeWith(skeleton: Skeleton): boolean {
    const { sides, moves, torso } = skeleton;
    const { gesture, area, field, wasLow } = this;
    if (gesture === 'jump') return moves.some(({ kind }) => kind === 'jump');
    if (gesture === 'lean') return Math.abs(leanOf(skeleton, field)) >= LEAN;
    const made = sides.map(({ shoulder, hand }, side) => {
      const drop = hand ? ((hand.y - shoulder.y) * field.height) / torso : Infinity;
      wasLow[side] ||= drop > dropFor(area.abilities, HAND.low);
      if (!hand) return false;
      if (gesture === 'touch') return this.isOn(hand, 0);
      const isOut = (Math.abs(hand.x - shoulder.x) * field.width) / torso > HAND.out * area.abilities.span;
      return (
        drop < dropFor(area.abilities, HAND.high) && (gesture === 'pose' ? isOut : gesture === 'swing' && wasLow[side])
      );
    });
    return gesture === 'pose'
      ? made.every((isMade, side) => isMade || !usesArm(area.abilities, side))
      : made.includes(true);
  }
}
