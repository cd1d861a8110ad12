// How a ball is sent by an arm or a pointer. From the front an underarm swing hardly shows, so both are judged by their rise.
import { lerp, ramp } from '../../../core/math';
import type { Field } from '../../../game-kit/rules/rules';
import type { Pointer } from '../../../input/pointer';
import type { Skeleton } from '../../../input/skeleton';
import type { Delivery } from './roll';
import { FLICK, SLANT, SWING } from './tuning';

/** Where a hand was, and the aim at that moment. */
interface Mark {
  across: number;
  down: number;
  time: number;
  aim: number;
}

function deliveryOf(from: Mark, to: Mark, speeds: { slowest: number; fastest: number }): Delivery | undefined {
  const rise = from.down - to.down;
  const [slant, speed] = [(to.across - from.across) / rise, rise / (to.time - from.time)];
  if (Math.abs(slant) > SLANT.most || speed < speeds.slowest) return undefined;
  return {
    x: from.aim,
    power: ramp(speed, speeds.slowest, speeds.fastest),
    hook: Math.sign(slant) * ramp(Math.abs(slant), SLANT.straight, SLANT.full),
  };
}

/** Torsos that a hand must gain from one reading to the next to be still rising. */
const RISING = 0.05;

/** Watches both arms of one person. A twitch does not get high enough, and a wave does not start from low. */
export class SwingReader {
  private readonly arms = [0, 1].map(() => ({
    lowSince: Infinity,
    start: undefined as Mark | undefined,
    last: undefined as Mark | undefined,
  }));

  read(
    { sides, torso, age, isFresh }: Skeleton,
    field: Field,
    now: number,
    aim: number,
    span: number,
  ): Delivery | undefined {
    if (!isFresh) return undefined;
    const time = now - age;
    return this.arms
      .map((arm, side) => {
        const { shoulder, hand } = sides[side];
        const { start, last } = arm;
        // A hand that hangs is often not seen, and neither is one that is blurred.
        if (!hand && start && last && last.down < SWING.low && time - last.time < SWING.restTime) return undefined;
        const mark = hand
          ? {
              across: ((hand.x - shoulder.x) * field.width) / torso,
              // A short reach's rise counts for a full one.
              down: lerp(SWING.hanging, ((hand.y - shoulder.y) * field.height) / torso, 1 / span),
              time,
              aim,
            }
          : { across: 0, down: last && last.down < SWING.low ? last.down : SWING.hanging, time, aim };
        const isRising = last !== undefined && last.down - mark.down > RISING;
        arm.last = mark;
        if (mark.down > SWING.low) {
          arm.lowSince = Math.min(arm.lowSince, time);
          if (time - arm.lowSince >= SWING.restTime && !(isRising && start)) arm.start = mark;
          return undefined;
        }
        arm.lowSince = Infinity;
        const isLate = start !== undefined && time - start.time > SWING.longest;
        if (!start || !last || !(isLate || (!isRising && last.down < SWING.high))) return undefined;
        arm.start = undefined;
        return last.down < Math.min(SWING.high, start.down - SWING.shortest)
          ? deliveryOf(start, { ...last, across: (last.across + mark.across) / 2 }, SWING)
          : undefined;
      })
      .find(Boolean);
  }
}

/** Watches pointers for a quick stroke upwards. */
export class FlickReader {
  private readonly starts = new Map<number, Mark>();
  private readonly lasts = new Map<number, Mark>();

  /** Returns the delivery, or else whether a flick may be under way. */
  read(pointers: readonly Pointer[], field: Field, time: number, aim: number): Delivery | boolean {
    const { starts, lasts } = this;
    for (const id of lasts.keys())
      if (pointers.every((pointer) => pointer.id !== id)) for (const marks of [starts, lasts]) marks.delete(id);
    for (const { id, x, y } of pointers) {
      const mark = { across: x * field.width, down: y * field.height, time, aim };
      const [start = mark, last = mark] = [starts.get(id), lasts.get(id)];
      // Devices report in bursts, so a step without movement does not end a flick.
      const hasStopped = mark.down > last.down || (time - start.time) * FLICK.least > start.down - mark.down + 0.02;
      starts.set(id, hasStopped ? mark : start);
      lasts.set(id, mark);
      const delivery = start.down - mark.down >= FLICK.length && deliveryOf(start, mark, FLICK);
      if (delivery) return delivery;
    }
    return pointers.some(({ id }) => Number(starts.get(id)?.down) - Number(lasts.get(id)?.down) > 0.015);
  }
}
