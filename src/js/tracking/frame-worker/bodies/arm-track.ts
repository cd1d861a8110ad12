import { copyPoint, distance, lerp, norm, settle, type CameraPoint } from '../../../core/math';
import type { Arm, BodyPosition, Joint } from '../../shared/body';
import {
  ARM_COAST_MS,
  ARM_CONFIDENCE,
  DIP_MS,
  DROP,
  HELD_OUT,
  PATIENCE_MS,
  SPEED_MEMORY_MS,
  STILL_WITHIN,
} from './tuning';

/** One arm over time: where its hand is, and whether it is up. */
export class ArmTrack implements Arm {
  x = 0;
  y = 0;
  isSeen = false;
  state: Arm['state'] = 'down';
  drop = 1;
  stillMs = 0;
  confidence = 0;
  /** Its top speed lately, in torsos a second. */
  speed = 0;
  /** To the side, clear of the trunk. */
  isHeldOut = false;
  /** Pixels a millisecond. */
  private readonly velocity = { x: 0, y: 0 };
  private unseenMs = Infinity;
  private lowMs = 0;
  private faintMs = 0;
  private readonly restingAt: CameraPoint = { x: 0, y: 0 };

  /** Where its hand should be after so long; undefined if it has not been seen lately. */
  expected(elapsedMs: number): CameraPoint | undefined {
    const ahead = Math.min(elapsedMs, ARM_COAST_MS);
    if (this.unseenMs > PATIENCE_MS.unseen) return undefined;
    return { x: this.x + this.velocity.x * ahead, y: this.y + this.velocity.y * ahead };
  }

  /** Without a hand, the arm is hidden or out of the picture. */
  observe(hand: Joint | undefined, body: BodyPosition, elapsedMs: number): void {
    this.confidence = hand?.confidence ?? 0;
    this.faintMs = this.confidence < ARM_CONFIDENCE.begin ? this.faintMs + elapsedMs : 0;
    this.isSeen =
      this.confidence >= ARM_CONFIDENCE[this.state === 'down' || this.faintMs > PATIENCE_MS.faint ? 'begin' : 'keep'];
    if (hand && this.isSeen) this.moveTo(hand, body, elapsedMs);
    else this.miss(hand !== undefined, elapsedMs);
  }

  report(): Arm {
    const { x, y, confidence, isSeen, state, drop, stillMs, speed } = this;
    return { x, y, confidence, isSeen, state, drop, stillMs, speed };
  }

  /** A hand that swings low is easily lost against the legs. It is taken to rest where it was. */
  private miss(isInPicture: boolean, elapsedMs: number): void {
    this.unseenMs += elapsedMs;
    if (isInPicture && this.state !== 'down' && this.drop > DROP.up) {
      this.stillMs += elapsedMs;
      this.state = this.stillMs > DIP_MS.still || this.unseenMs > DIP_MS.unseen ? 'down' : 'dipped';
    } else if (this.unseenMs > PATIENCE_MS.unseen) this.state = 'down';
  }

  private moveTo(hand: CameraPoint, { x: middle, y: shoulders, torso }: BodyPosition, elapsedMs: number): void {
    const { velocity } = this;
    const sinceMs = this.unseenMs + elapsedMs;
    const share = settle(sinceMs, 25);
    velocity.x = lerp(velocity.x, (hand.x - this.x) / sinceMs, share);
    velocity.y = lerp(velocity.y, (hand.y - this.y) / sinceMs, share);
    this.speed = Math.max(
      (1000 * norm(velocity.x, velocity.y)) / torso,
      this.speed * (1 - settle(sinceMs, SPEED_MEMORY_MS)),
    );
    copyPoint(this, hand);
    this.unseenMs = 0;
    this.drop = (hand.y - shoulders) / torso;
    this.stillMs = distance(hand, this.restingAt) < STILL_WITHIN * torso ? this.stillMs + elapsedMs : 0;
    if (this.stillMs === 0) copyPoint(this.restingAt, hand);
    this.lowMs = this.drop > DROP.down ? this.lowMs + elapsedMs : 0;
    this.isHeldOut = Math.abs(hand.x - middle) > HELD_OUT * torso;
    this.state = this.nextState();
  }

  private nextState(): Arm['state'] {
    const { state, drop, stillMs, lowMs, isHeldOut } = this;
    if (!isHeldOut && drop > DROP.folded && stillMs > PATIENCE_MS.folded) return 'down';
    if (drop < DROP.up) return 'up';
    if (state === 'up') return lowMs > PATIENCE_MS.low ? 'dipped' : 'up';
    return stillMs > DIP_MS.still || lowMs > DIP_MS.longest ? 'down' : state;
  }
}
