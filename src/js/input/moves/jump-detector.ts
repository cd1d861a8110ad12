import { dropFor, type Abilities } from '../../core/abilities';
import type { Arm } from '../../tracking/shared/body';
import type { Flight, Offset } from './baseline';
import { ARMS_UP, GRAVITY, JUMP, PROOF_OF_FLIGHT, SAME_JUMP_MS, SETTLED } from './tuning';

/** Finds a jump as it leaves the floor. For someone who may be seated, arms that are thrown up are one too. */
export class JumpDetector {
  /** From a jump's start until it has come down. */
  flight: Flight | undefined;
  landedAt = -Infinity;
  private recent: Offset[] = [];
  private thrownAt = -Infinity;
  private armsLowAt = -Infinity;

  constructor(private readonly onLanding: (flight: Flight) => void) {}

  /** Returns when a jump began, in the frame that proves it. */
  update(now: Offset, arms: readonly Arm[], abilities: Abilities): number | undefined {
    const { time, height, climb } = now;
    const { flight } = this;
    this.recent = [...this.recent.filter((then) => time - then.time < PROOF_OF_FLIGHT.withinMs), now];
    const hasThrownArms = this.throwsArms(now, arms, abilities);
    if (flight) {
      flight.top = Math.max(flight.top, height);
      const isDown = height < flight.top - JUMP.apex / 2 && (height < JUMP.above || climb > 0);
      if (isDown) this.onLanding(flight);
      // Nobody hovers, so they have only stood up.
      const isHovering = this.recent.every(
        (then) => time - then.time > JUMP.hoverMs || Math.abs(then.climb) < SETTLED.speed,
      );
      if (isDown || isHovering || time - flight.since > JUMP.longestMs)
        [this.flight, this.landedAt, this.recent] = [undefined, time, []];
      return undefined;
    }
    const since = this.takeOff(now);
    const heights = this.recent.map((then) => then.height);
    if (since !== undefined) this.flight = { since, bottom: Math.min(...heights), top: Math.max(...heights) };
    else if (hasThrownArms && time - this.landedAt > SAME_JUMP_MS) return (this.thrownAt = time);
    return time - this.thrownAt < SAME_JUMP_MS ? undefined : since;
  }

  private takeOff({ time, height, climb, footY, torso, isHeightKnown, isBouncing }: Offset): number | undefined {
    const isRising = climb > JUMP.speed;
    const isHighEnough = height > JUMP.above && height + climb ** 2 / (2 * GRAVITY) > JUMP.apex;
    const isLifted = this.recent.some((then) => {
      const lift = (Number(then.footY) - Number(footY)) / torso;
      return lift > Math.max(PROOF_OF_FLIGHT.lift, PROOF_OF_FLIGHT.ofRise * (height - then.height));
    });
    if (isHeightKnown) return isRising && (isHighEnough || (isBouncing && isLifted)) ? time : undefined;
    // They may only be getting up.
    if (footY !== undefined) return isRising && isLifted ? time : undefined;
    const rises = this.recent.filter((then) => then.climb > JUMP.speed);
    return climb < -JUMP.speed && rises.length > 1 ? rises[0].time : undefined;
  }

  private throwsArms({ time, support }: Offset, arms: readonly Arm[], abilities: Abilities): boolean {
    const [low, high] = [ARMS_UP.low, ARMS_UP.high].map((drop) => dropFor(abilities, drop));
    if (arms.every(({ drop, state }) => drop > low || state === 'down')) this.armsLowAt = time;
    if (arms.filter(({ drop, isSeen }) => isSeen && drop < high).length < (abilities.arms === 'both' ? 2 : 1))
      return false;
    const isThrown = time - this.armsLowAt < ARMS_UP.withinMs;
    this.armsLowAt = -Infinity;
    return isThrown && support !== 'standing';
  }
}
