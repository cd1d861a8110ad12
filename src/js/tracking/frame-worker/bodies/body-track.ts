import { lerp, settle, type CameraPoint } from '../../../core/math';
import type { Person } from '../../roster/state';
import { FACING } from '../../roster/tuning';
import type { Body, BodyPosition } from '../../shared/body';
import type { Frame } from '../../shared/picture';
import { blendColours, shirtDifference, SHIRTS, type Rgb } from '../../shared/shirt';
import type { RoomFacts } from '../room/room-monitor';
import { ArmTrack } from './arm-track';
import { followArms } from './arms';
import { BodyMotion } from './body-motion';
import { Intent } from './intent';
import type { BodyReading } from './models/heatmaps';
import type { ShirtSampler } from './shirt-sampler';
import { facingOf, middleOf, presenceOf, torsoOf, withinPicture } from './shoulders';
import { ALIKE_SIZE, CROP_SCALES, FACING_MS, GONE, HIDDEN_MS, OVERLAP, PRESENCE, SHIRT_MS, SIZE_MS } from './tuning';

/** What is known of someone in one frame before the model has read it. */
export interface Expectation {
  /** Where they should be, and the colour there. */
  position: BodyPosition;
  shirt: Rgb;
  /** Where they were followed to, which differs if their shirt has been found elsewhere. */
  followed: BodyPosition;
  /** Someone whom they overlap, and whom the model may read in their place. */
  inTheWay: BodyTrack | undefined;
  /** Everyone else's. */
  faces: CameraPoint[];
}

/** One person over time. */
export class BodyTrack extends BodyMotion {
  readonly arms = [new ArmTrack(), new ArmTrack()];
  readonly intent = new Intent();
  /** The frames in which they were last given to each model. */
  triedAt = -Infinity;
  maskedAt = -Infinity;
  /** When their size was last measured, by their hips or by the detector. */
  measuredAt: number;
  /** What the roster last made of them. */
  person: Person | undefined;
  /** For how long they have been behind someone. */
  hiddenMs = 0;
  presence = 0;
  facing = 0;
  private reading: BodyReading | undefined;
  private shirt: Rgb = [];
  private readings = 0;
  /** Readings in a row that did not find them. */
  private misses = 0;

  constructor(
    readonly id: number,
    position: BodyPosition,
    time: number,
  ) {
    super(position, time);
    this.measuredAt = time;
  }

  get isInView(): boolean {
    return this.reading !== undefined && this.misses === 0 && this.hiddenMs === 0;
  }

  get hasSeat(): boolean {
    return this.person?.seat !== undefined;
  }

  get hasGone(): boolean {
    const isMissed = this.misses >= GONE.readings && (!this.reading || this.triedAt - this.seenAt > GONE.afterMs);
    return isMissed || this.hiddenMs > HIDDEN_MS;
  }

  /** The next reading may change what they are, and should not wait. */
  get isInDoubt(): boolean {
    return !this.reading || this.misses > 0;
  }

  /** Call on every frame. */
  follow(frame: Frame, shirts: ShirtSampler, others: readonly BodyTrack[]): void {
    this.advance(frame, (place) => {
      const other = this.overlapped(place, others);
      return !other || !this.isHiddenBy(other, shirts.at(place));
    });
  }

  expectation(shirts: ShirtSampler, others: readonly BodyTrack[]): Expectation {
    const followed = this.position;
    const isAstray =
      !this.isInView || (others.length > 0 && shirtDifference(shirts.at(followed), this.shirt) > SHIRTS.unlike);
    const position = this.reading && isAstray ? shirts.find(followed, this.shirt) : followed;
    const scale = this.person?.isPlaying ? 1 : CROP_SCALES[(this.readings + this.misses) % CROP_SCALES.length];
    const inTheWay = this.overlapped(position, others);
    const faces = others.flatMap(({ reading }) => reading?.nose ?? []);
    return {
      position: { ...position, torso: scale * position.torso },
      shirt: shirts.at(position),
      followed,
      inTheWay,
      faces,
    };
  }

  takeReading(
    reading: BodyReading,
    { position, shirt, followed, inTheWay, faces }: Expectation,
    { picture, time }: Frame,
    room: RoomFacts,
  ): void {
    // Two workers may answer out of turn.
    if (time < this.seenAt) return;
    const elapsedMs = Math.max(time - this.seenAt, 1);
    const [middle, presence] = [middleOf(reading, position), presenceOf(reading)];
    const isHidden = inTheWay !== undefined && this.isHiddenBy(inTheWay, shirt);
    this.hiddenMs = isHidden ? elapsedMs : 0;
    if (isHidden || presence < PRESENCE[this.reading ? 'keep' : 'begin'] || !this.couldBeAt(middle, position, time)) {
      if (!isHidden) this.misses++;
      for (const arm of this.arms) arm.isSeen = false;
      return;
    }
    // The first few readings are averaged, so that the very first does not linger.
    const share = (ms: number): number => Math.max(1 / this.readings, settle(elapsedMs, ms));
    [this.reading, this.misses] = [withinPicture(reading, picture), 0];
    this.readings++;
    const facing = facingOf(reading, this.torso);
    this.facing = lerp(this.facing, Math.sign(facing), Math.abs(facing) * share(FACING_MS));
    this.presence = lerp(this.presence, presence, share(FACING_MS));
    if (this.readings === 1) this.shirt = shirt;
    else if (!inTheWay) this.shirt = blendColours(this.shirt, shirt, share(SHIRT_MS));
    // Their size is believed only by halves, since it sets the next crop, and that sways the next reading.
    const { length, trust } = torsoOf(reading, position, picture);
    this.torso = lerp(this.torso, length, (trust * share(SIZE_MS)) / 2);
    if (trust > 0.5) this.measuredAt = time;
    this.correct(middle, followed, time);
    followArms(this.arms, reading, { ...middle, torso: this.torso }, picture, elapsedMs);
    this.intent.note(this.facing > FACING.away ? this.arms : [], reading, this, faces, room, elapsedMs);
  }

  /** Undefined until they have been read. */
  report(time: number): Body | undefined {
    if (!this.reading) return undefined;
    const { id, shirt, facing, presence, velocity, travel } = this;
    const { nose: head, shoulders, elbows, hips, knees, ankles } = this.reading;
    const [arms, signs, age] = [this.arms.map((arm) => arm.report()), { ...this.intent }, time - this.seenAt];
    return {
      id,
      ...this.position,
      shirt,
      signs,
      facing,
      presence,
      velocity,
      travel,
      age,
      head,
      shoulders,
      elbows,
      hips,
      knees,
      ankles,
      arms,
    };
  }

  private overlapped({ x }: BodyPosition, others: readonly BodyTrack[]): BodyTrack | undefined {
    return others.find((other) => Math.abs(other.x - x) < OVERLAP * Math.max(other.torso, this.torso));
  }

  /** Their clothes tell who is in front. Two who are alike in clothes and size, and are passing, are both carried on. */
  private isHiddenBy(other: BodyTrack, seen: Rgb): boolean {
    if (!this.reading) return false;
    if (shirtDifference(this.shirt, other.shirt) > SHIRTS.alike)
      return shirtDifference(seen, this.shirt) > shirtDifference(seen, other.shirt) + SHIRTS.alike / 2;
    return other.torso > ALIKE_SIZE * this.torso && (this.isWalking || other.isWalking);
  }
}
