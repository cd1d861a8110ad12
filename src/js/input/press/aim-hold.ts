import { AXES, copyPoint, distance, ramp, type CameraPoint } from '../../core/math';
import { isAtLens, type PoseSample } from './press-detector';
import { CLOSING, CURL, DOUBT, DRAG, LETTING_GO } from './tuning';

interface Press {
  /** The pointer is at `aim` while the palm is at `palm`. */
  aim: CameraPoint;
  palm: CameraPoint;
  /** Before the finger curled. The palm seems to go back there as it straightens. */
  openPalm: CameraPoint;
  reach: number;
  /** The share of the palm's movement that the pointer follows. */
  follows: number;
  heldAt: number;
}

/** Keeps the pointer where it was aimed while a finger curls, presses and straightens again. */
export class AimHold {
  readonly point: CameraPoint = { x: 0, y: 0 };
  /** The pointer is not following the fingertip just now. */
  isHolding = false;
  private recent: PoseSample[] = [];
  private straight: PoseSample | undefined;
  private pressed: Press | undefined;
  /** From the fingertip to the pointer. */
  private readonly gap = { x: 0, y: 0 };

  press(aim: CameraPoint, { palm, time }: PoseSample): void {
    const reach = Math.max(0, ...this.recent.map(reachOf));
    this.pressed = { aim: { ...aim }, palm, openPalm: this.straight?.palm ?? palm, reach, follows: 0, heldAt: time };
  }

  update(sample: PoseSample, isPressed: boolean): void {
    const { point, gap, recent, isHolding: wasHolding } = this;
    const { time, tip, palm, length } = sample;
    const elapsedMs = time - (recent[recent.length - 1]?.time ?? time);
    this.recent = [...recent.filter((each) => time - each.time < CURL.withinMs + DOUBT.restMs), sample];
    if (this.pressed && isPressed) this.pressed.heldAt = time;
    else if (this.pressed && hasLetGo(this.pressed, sample)) [this.pressed, this.recent] = [undefined, [sample]];
    const { pressed } = this;
    const straight = (this.straight = pressed ? undefined : this.beforeCurl(sample));
    this.isHolding = Boolean(pressed ?? straight);
    if (pressed) {
      const moved = Math.min(distance(pressed.palm, palm), distance(pressed.openPalm, palm)) / length;
      pressed.follows = Math.max(pressed.follows, ramp(moved, DRAG.from, DRAG.full));
      for (const axis of AXES) point[axis] = pressed.aim[axis] + pressed.follows * (palm[axis] - pressed.palm[axis]);
    } else if (straight) copyPoint(point, straight.tip);
    else
      for (const axis of AXES) {
        gap[axis] = (wasHolding ? point[axis] - tip[axis] : gap[axis]) * Math.exp(-elapsedMs / LETTING_GO.glideMs);
        point[axis] = tip[axis] + gap[axis];
      }
  }

  /** The last sample with a straight finger on a resting hand, if that finger may now be curling to press. */
  private beforeCurl(now: PoseSample): PoseSample | undefined {
    const { time, length, closure } = now;
    const lately = this.recent.filter((each) => time - each.time < CURL.withinMs);
    const reach = Math.max(...lately.map(reachOf));
    const open = Math.max(0, Math.min(...lately.map((each) => each.closure))) + CLOSING.closure;
    const isStraight = (each: PoseSample): boolean =>
      reach - reachOf(each) < CURL.least * length && each.closure < open;
    if (isStraight(now) || (closure < 1 && reach - reachOf(now) < CURL.least * length)) return undefined;
    const rule = closure < open || isAtLens(now) ? DOUBT : CLOSING;
    const isNear = (a: PoseSample, b: PoseSample, most: number): boolean => distance(a.palm, b.palm) < most * length;
    const hasRested = (last: PoseSample): boolean =>
      this.recent.every(
        (each) => each.time > last.time || last.time - each.time >= rule.restMs || isNear(each, last, rule.rest),
      );
    const straight = lately.filter((each) => isStraight(each) && hasRested(each)).pop();
    return straight && time - straight.time < rule.forMs && isNear(straight, now, rule.shift) ? straight : undefined;
  }
}

function reachOf({ tip, palm }: PoseSample): number {
  return distance(tip, palm);
}

function hasLetGo({ heldAt, reach }: Press, sample: PoseSample): boolean {
  return sample.time - heldAt > LETTING_GO.waitMs || reach - reachOf(sample) < CURL.least * sample.length;
}
