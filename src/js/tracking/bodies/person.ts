import { distance, lerp, settle, type CameraPoint } from '../../core/math';
import type { Frame, Picture } from '../frames/picture';
import { ArmTrack } from './arm-track';
import { Asking } from './asking';
import type { Body, Joint, Stance } from './body';
import { pairHands, SAME_HAND_WITHIN } from './hand-pairing';
import { blend, difference, findLook, lookOf, LOOKS, type Look } from './look';
import type { BodyReading } from './models/heatmaps';
import { facingOf, isOnShoulder, isPlainlyThere, middleOf, presenceOf } from './shoulders';
import { Walk } from './walk';

/** To be taken for a person, and to stay one. */
const PRESENCE = { begin: 0.42, keep: 0.35 };
/** Torsos between two people's middles, within which one hides the other. */
const OVERLAP = 0.7;
/** Someone has gone once readings have missed them for this long, or the detector so many times in a row. */
const GONE = { afterMs: 350, checks: 3, faintChecks: 2 };
/** Someone who is hidden behind another is waited for this long. */
const HIDDEN_MS = 1500;
/** Torsos. */
const EDGE = 0.22;
const WAVING = { confidence: 0.5, pace: 1 };
/** In a still picture one crop would miss the same raised hand for ever, so those who have not asked get these in turn. */
const CROP_SCALES = [1, 1.12, 0.9];
const LOOK_MS = 400;

/** What is known of someone in one frame before the model has read it. */
export interface Glimpse {
  /** Where they should be, and the colour there. */
  stance: Stance;
  look: Look;
  /** Someone whom they overlap, and whom the model may read in their place. */
  inTheWay: Person | undefined;
}
/** From -1 for a back to 1 for a front. */
const FACING = { settleMs: 600, towards: 0.35, away: -0.7 };
/** They stop wanting to play this long after an arm was last up. */
const ENGAGED_MS = 10_000;

/** One person over time. */
export class Person extends Walk {
  readonly arms = [new ArmTrack(), new ArmTrack()];
  readonly asking = new Asking();
  /** The frames in which they were last given to each model. */
  triedAt = -Infinity;
  checkedAt: number;
  hasSeat = false;
  /** For how long they have been behind someone. */
  hiddenMs = 0;
  /** When they last asked to play, or had an arm up since. */
  private activeAt = -Infinity;
  private reading: BodyReading | undefined;
  private look: Look = [];
  /** The last reading left no doubt that somebody is there. */
  private isPlain = false;
  private facing = 0;
  private glimpses = -1;
  private readonly misses = { readings: 0, checks: 0 };

  constructor(
    readonly id: number,
    stance: Stance,
    time: number,
  ) {
    super(stance, time);
    this.checkedAt = time;
  }

  get isConfirmed(): boolean {
    return this.reading !== undefined;
  }

  get isInView(): boolean {
    return this.isConfirmed && this.misses.readings === 0 && this.hiddenMs === 0;
  }

  get wantsToPlay(): boolean {
    return (this.hasSeat || this.seenAt - this.activeAt < ENGAGED_MS) && this.facing > FACING.away;
  }

  get hasGone(): boolean {
    const { readings, checks } = this.misses;
    const unseenMs = this.triedAt - this.seenAt;
    if (!this.reading) return readings > 0;
    return (
      checks >= (this.isPlain ? GONE.checks : GONE.faintChecks) ||
      (readings > 1 && unseenMs > GONE.afterMs) ||
      this.hiddenMs > HIDDEN_MS
    );
  }

  /** The next reading may change what they are, and should not wait. */
  get isInDoubt(): boolean {
    return !this.reading || this.misses.readings > 0 || this.asking.hasBegun;
  }

  glimpse({ picture, time }: Frame, others: readonly Person[]): Glimpse {
    const stance =
      this.reading && (others.length > 0 || !this.isInView)
        ? findLook(picture, this.at(time), this.look)
        : this.at(time);
    const inTheWay = others.find(
      (other) => Math.abs(other.at(time).x - stance.x) < OVERLAP * Math.max(other.torso, this.torso),
    );
    if (!this.asking.hasBegun) this.glimpses++;
    const scale = this.wantsToPlay ? 1 : CROP_SCALES[this.glimpses % CROP_SCALES.length];
    return { stance: { ...stance, torso: scale * stance.torso }, look: lookOf(picture, stance), inTheWay };
  }

  takeReading(
    reading: BodyReading,
    { stance, look, inTheWay }: Glimpse,
    { picture, time }: Frame,
    faces: readonly CameraPoint[],
  ): void {
    const elapsedMs = Math.max(time - this.seenAt, 1);
    const middle = middleOf(reading, stance);
    const isHidden = inTheWay !== undefined && this.isHiddenBy(inTheWay, look);
    this.hiddenMs = isHidden ? elapsedMs : 0;
    this.isPlain = isPlainlyThere(reading);
    const isThere = this.reading
      ? this.isPlain || (presenceOf(reading) >= PRESENCE.keep && difference(look, this.look) < LOOKS.unlike)
      : presenceOf(reading) >= PRESENCE.begin;
    if (isHidden || !isThere || !this.couldBeAt(middle, stance, time)) {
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
    if (!this.reading) this.look = look;
    else if (!inTheWay && this.isPlain) this.look = blend(this.look, look, settle(elapsedMs, LOOK_MS));
    this.moveTo(middle, stance, time);
    this.reading = reading;
    this.misses.readings = 0;
    this.followArms(reading, picture, elapsedMs);
    const mayAsk = !this.wantsToPlay && this.facing > FACING.towards;
    const hasAsked = this.asking.note(mayAsk ? this.arms : [], reading.elbows, this, faces);
    if (hasAsked || (this.wantsToPlay && this.arms.some(({ state }) => state === 'up'))) this.engage(time);
  }

  /** What the detector made of them. It alone knows their size, and that they are not a coat on a stand. */
  takeCheck(found: Stance | undefined): void {
    // The detector often misses the middle one of three, and a coat does not wave.
    const isWaving = this.arms.some(
      ({ isSeen, confidence, pace }) => isSeen && confidence > WAVING.confidence && pace > WAVING.pace,
    );
    this.misses.checks = found || isWaving ? 0 : this.misses.checks + 1;
    if (found) this.torso = lerp(this.torso, found.torso, 0.5);
  }

  engage(time: number): void {
    this.activeAt = time;
  }

  /** Undefined until they have been read. */
  report(time: number): Body | undefined {
    if (!this.reading) return undefined;
    const { id, look, wantsToPlay } = this;
    const { nose: head, shoulders, elbows } = this.reading;
    const arms = this.arms.map(({ x, y, isSeen, state, drop, stillMs }) => ({ x, y, isSeen, state, drop, stillMs }));
    return { id, ...this.at(time), look, wantsToPlay, age: time - this.seenAt, head, shoulders, elbows, arms };
  }

  /** Their clothes tell who is in front. Two who are dressed alike and are passing each other are both carried on. */
  private isHiddenBy(other: Person, seen: Look): boolean {
    if (!this.reading) return false;
    if (difference(this.look, other.look) > LOOKS.alike)
      return difference(seen, this.look) > Math.min(difference(seen, other.look), LOOKS.unlike);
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
