import { distance, lerp, settle, type CameraPoint } from '../../../core/math';
import type { Person } from '../../roster/state';
import type { Body, BodyPosition, Joint } from '../../shared/body';
import type { Frame, Picture } from '../../shared/picture';
import { blendColours, shirtDifference, SHIRTS, type Rgb } from '../../shared/shirt';
import { ArmTrack } from './arm-track';
import { BodyMotion } from './body-motion';
import { pairHands } from './hand-pairing';
import type { BodyReading } from './models/heatmaps';
import { RaisedHandDetector } from './raised-hand-detector';
import { findShirt, sampleShirt } from './shirt-sampler';
import { facingOf, isOnShoulder, isPlainlyThere, middleOf, presenceOf } from './shoulders';
import {
  CROP_SCALES,
  EDGE,
  ENGAGED_MS,
  FACING,
  GONE,
  HIDDEN_MS,
  OVERLAP,
  PRESENCE,
  SAME_HAND_WITHIN,
  SHIRT_MS,
  WAVING,
} from './tuning';

/** What is known of someone in one frame before the model has read it. */
export interface Expectation {
  /** Where they should be, and the colour there. */
  position: BodyPosition;
  shirt: Rgb;
  /** Someone whom they overlap, and whom the model may read in their place. */
  inTheWay: BodyTrack | undefined;
}

/** One person over time. */
export class BodyTrack extends BodyMotion {
  readonly arms = [new ArmTrack(), new ArmTrack()];
  readonly raisedHand = new RaisedHandDetector();
  /** The frames in which they were last given to each model. */
  triedAt = -Infinity;
  maskedAt = -Infinity;
  checkedAt: number;
  /** What the roster last made of them. */
  person: Person | undefined;
  /** For how long they have been behind someone. */
  hiddenMs = 0;
  /** When they last raised a hand clearly, or had an arm up after that. */
  private activeAt = -Infinity;
  private reading: BodyReading | undefined;
  private shirt: Rgb = [];
  private facing = 0;
  private crops = -1;

  private readonly misses = { readings: 0, checks: 0 };

  constructor(
    readonly id: number,
    position: BodyPosition,
    time: number,
  ) {
    super(position, time);
    this.checkedAt = time;
  }

  get isConfirmed(): boolean {
    return this.reading !== undefined;
  }

  get isInView(): boolean {
    return this.isConfirmed && this.misses.readings === 0 && this.hiddenMs === 0;
  }

  get hasSeat(): boolean {
    return this.person?.seat !== undefined;
  }

  private get hasRaisedHand(): boolean {
    return this.seenAt - this.activeAt < ENGAGED_MS;
  }

  /** A player's raised hand needs no more proof. */
  private get isPlaying(): boolean {
    return (this.hasRaisedHand || Boolean(this.person?.wantsToPlay)) && this.facing > FACING.away;
  }

  get hasGone(): boolean {
    const { readings, checks } = this.misses;
    const unseenMs = this.triedAt - this.seenAt;
    if (!this.reading) return readings > 0;
    return checks >= GONE.checks || (readings > 1 && unseenMs > GONE.afterMs) || this.hiddenMs > HIDDEN_MS;
  }

  /** The next reading may change what they are, and should not wait. */
  get isInDoubt(): boolean {
    return !this.reading || this.misses.readings > 0 || this.raisedHand.hasBegun;
  }

  expectation({ picture, time }: Frame, others: readonly BodyTrack[]): Expectation {
    const position =
      this.reading && (others.length > 0 || !this.isInView)
        ? findShirt(picture, this.at(time), this.shirt)
        : this.at(time);
    const inTheWay = others.find(
      (other) => Math.abs(other.at(time).x - position.x) < OVERLAP * Math.max(other.torso, this.torso),
    );
    if (!this.raisedHand.hasBegun) this.crops++;
    const torso = position.torso * (this.isPlaying ? 1 : CROP_SCALES[this.crops % CROP_SCALES.length]);
    return { position: { ...position, torso }, shirt: sampleShirt(picture, position), inTheWay };
  }

  takeReading(
    reading: BodyReading,
    { position, shirt, inTheWay }: Expectation,
    { picture, time }: Frame,
    faces: readonly CameraPoint[],
  ): void {
    const elapsedMs = Math.max(time - this.seenAt, 1);
    const middle = middleOf(reading, position);
    const isHidden = inTheWay !== undefined && this.isHiddenBy(inTheWay, shirt);
    this.hiddenMs = isHidden ? elapsedMs : 0;
    const isPlain = isPlainlyThere(reading);
    const isThere = this.reading
      ? isPlain || (presenceOf(reading) >= PRESENCE.keep && shirtDifference(shirt, this.shirt) < SHIRTS.unlike)
      : presenceOf(reading) >= PRESENCE.begin;
    if (isHidden || !isThere || !this.couldBeAt(middle, position, time)) {
      if (!isHidden) this.misses.readings++;
      for (const arm of this.arms) arm.isSeen = false;
      return;
    }
    const facing = facingOf(reading, this.torso);
    this.facing = lerp(
      this.facing,
      Math.sign(facing),
      Math.abs(facing) * (this.reading ? settle(elapsedMs, FACING.settleMs) : 1),
    );
    if (!this.reading) this.shirt = shirt;
    else if (!inTheWay && isPlain) this.shirt = blendColours(this.shirt, shirt, settle(elapsedMs, SHIRT_MS));
    this.moveTo(middle, position, time);
    this.reading = reading;
    this.misses.readings = 0;
    this.followArms(reading, picture, elapsedMs);
    const mayRaise = !this.isPlaying && this.facing > FACING.towards;
    const hasRaised = this.raisedHand.note(mayRaise ? this.arms : [], reading.elbows, this, faces);
    if (hasRaised || (this.isPlaying && this.arms.some(({ state }) => state === 'up'))) this.activeAt = time;
  }

  /** What the detector made of them. It alone knows their size, and that they are not a coat on a stand. */
  takeCheck(found: BodyPosition | undefined): void {
    // The detector often misses the middle one of three, and a coat does not wave.
    const isWaving = this.arms.some(
      ({ isSeen, confidence, speed }) => isSeen && confidence > WAVING.confidence && speed > WAVING.speed,
    );
    this.misses.checks = found || isWaving ? 0 : this.misses.checks + 1;
    if (found) this.torso = lerp(this.torso, found.torso, 0.5);
  }

  /** Undefined until they have been read. */
  report(time: number): Body | undefined {
    if (!this.reading) return undefined;
    const { id, shirt, hasRaisedHand } = this;
    const { nose: head, shoulders, elbows } = this.reading;
    const arms = this.arms.map((arm) => arm.report());
    const [isFacing, age] = [this.facing > FACING.away, time - this.seenAt];
    return { id, ...this.at(time), shirt, hasRaisedHand, isFacing, age, head, shoulders, elbows, arms };
  }

  /** Their clothes tell who is in front. Two who are dressed alike and are passing each other are both carried on. */
  private isHiddenBy(other: BodyTrack, seen: Rgb): boolean {
    if (!this.reading) return false;
    if (shirtDifference(this.shirt, other.shirt) > SHIRTS.alike)
      return shirtDifference(seen, this.shirt) > Math.min(shirtDifference(seen, other.shirt), SHIRTS.unlike);
    return this.isWalking || other.isWalking;
  }

  private followArms({ hands: offers, shoulders }: BodyReading, { width, height }: Picture, elapsedMs: number): void {
    const hands = pairHands(
      offers,
      this.arms.map((arm) => arm.expected(elapsedMs)),
      this.torso,
    );
    // An arm that hangs out of the picture is given a hand at the edge.
    const isInPicture = ({ x, y }: Joint, { state }: ArmTrack): boolean =>
      x > 0 && y > 0 && x < width && y < height - (state === 'down' ? EDGE * this.torso : 0);
    const isShared = distance(hands[0], hands[1]) < SAME_HAND_WITHIN * this.torso;
    this.arms.forEach((arm, side) => {
      // The model draws a hidden hand on top of the one that shows.
      const isCopy =
        isShared &&
        arm.state === 'down' &&
        (this.arms[1 - side].state !== 'down' || hands[side].confidence < hands[1 - side].confidence);
      const isGuess = arm.state === 'down' && isOnShoulder(hands[side], shoulders, this.torso);
      arm.observe(isInPicture(hands[side], arm) && !isCopy && !isGuess ? hands[side] : undefined, this, elapsedMs);
    });
  }
}
