import { distance, lerp, ramp, type CameraPoint } from '../../core/math';
import { cropAroundLandmarks, emptyCrop, type Crop } from '../geometry/crop';
import type { Picture } from '../geometry/picture';
import type { Stillness } from '../geometry/stillness';
import { handLength, HANGING, LANDMARK_COUNT, palmCentre, uprightness, type Hand } from '../hand';
import { Likeness, MATCH } from './likeness';
import { Liveliness } from './liveliness';
import type { Reading } from './models';
import { Motion } from './motion';

/** Real hands score above this nearly always; a face that a crop has slid onto does not. */
export const SURE_PRESENCE = 0.85;
/** One such reading needs no second to confirm it. */
const CERTAIN_PRESENCE = 0.97;

/** How far from its expected place a hand is looked for, in hand lengths. It grows with the time unseen and the hand's pace. */
const RADIUS = { least: 0.35, perSecond: 10, perPace: 2.5, most: 4, mostMs: 200 };

/** A face does not sweep about at this many hand lengths a second, and a hand that does is too blurred to read surely. */
const SWEEP_SPEED = 4;
const SWEEP_TRUST_MS = 2500;
const GUESS_MS = 600;
/** Hand lengths, and the change of luma, of 255, that the arrival of a hand exceeds. */
const DECOY = { jump: 0.5, reach: 0.25, change: 7 };
/** Hand lengths. A reading this close to the last differs only by the model's noise, and is averaged with it. */
const NOISE = 0.03;

/** One hand over time. The model reads its shape now and then; in between, its likeness is followed on every frame. */
export class Track {
  /** As of the last frame in which it was seen. */
  readonly points = new Float32Array(LANDMARK_COUNT * 3);
  readonly centre = new Motion();
  length = 0;
  /** The frame of the last attempt at a reading, of the last good one, and of the last that was surely a raised hand. */
  triedAt: number;
  readAt = 0;
  trustedAt: number;
  sureReadings = 0;
  /** Readings in a row that found no hand. Blur can cause them, so a good match is still believed. */
  failures = 0;
  /** Where `sight` would put it in this frame, until `confirm` makes it so. */
  readonly candidate: CameraPoint = { x: 0, y: 0 };
  readonly liveliness = new Liveliness();
  private isGuess = false;
  /** The last reading, until it has been passed on. */
  private unreported: Hand['pose'];
  private readonly hand: Hand;
  private readonly likeness = new Likeness();
  private readonly found = new Float32Array(LANDMARK_COUNT * 3);
  private readonly expected: CameraPoint = { x: 0, y: 0 };

  constructor(
    readonly id: number,
    readonly foundAt: number,
  ) {
    this.triedAt = this.trustedAt = foundAt;
    this.hand = { id, points: this.points, isSure: false, pose: undefined };
  }

  /** Hand lengths a second. */
  get speed(): number {
    return this.centre.speed / this.length;
  }

  /** Raised, moving and near: what sets a player's hand apart from a resting one or a passer-by's. */
  get appeal(): number {
    return ramp(uprightness(this.points), HANGING, 0.7) * (0.4 + this.liveliness.activity) * Math.sqrt(this.length);
  }

  get isLost(): boolean {
    return this.failures > 1;
  }

  /** Its look has changed since the last reading. */
  get isChanging(): boolean {
    return this.likeness.doubt > MATCH.fair;
  }

  /** How far `candidate` lies from where the hand was heading. */
  get surprise(): number {
    return distance(this.candidate, this.expected);
  }

  /** The crop that should hold the hand at `time`. */
  cropAt(time: number): Crop {
    const crop = cropAroundLandmarks(this.points, emptyCrop());
    const place = this.centre.expect(time, { x: 0, y: 0 });
    const palm = palmCentre(this.points, { x: 0, y: 0 });
    return { ...crop, x: crop.x + place.x - palm.x, y: crop.y + place.y - palm.y };
  }

  /** Takes in a reading of the frame at `time`. `before` is where the landmarks were thought to be in that frame, if known. */
  learn({ points, world, presence }: Reading, picture: Picture, time: number, before?: Float32Array): void {
    this.length = lerp(this.length || handLength(points), handLength(points), 0.4);
    this.unreported = { points: points.slice(), world, age: 0 };
    const isSame = before?.every(
      (value, index) => index % 3 === 2 || Math.abs(value - points[index]) < NOISE * this.length,
    );
    if (before && isSame) points.forEach((value, index) => (points[index] = lerp(before[index], value, 0.3)));
    this.likeness.take(picture, points, this.length);
    const was = before && palmCentre(before, { x: 0, y: 0 });
    if (was && distance(was, this.likeness.centre) < 0.4 * this.length) {
      // Newer frames have been followed meanwhile, so only the difference is applied.
      this.centre.x += this.likeness.centre.x - was.x;
      this.centre.y += this.likeness.centre.y - was.y;
    } else {
      if (time > this.centre.at && this.readAt > 0) this.centre.moveTo(this.likeness.centre, time);
      else this.centre.restart(this.likeness.centre, time);
      this.liveliness.note(this.speed, 0);
      this.points.set(points);
    }
    if (presence >= SURE_PRESENCE && uprightness(points) > HANGING) {
      this.trustedAt = time;
      this.sureReadings += presence >= CERTAIN_PRESENCE ? 2 : 1;
    }
    this.readAt = time;
    this.failures = 0;
  }

  /** Looks for the hand in a new frame, and returns whether there is a candidate. */
  sight(picture: Picture, stillness: Stillness, time: number): boolean {
    const { likeness, centre, expected, found } = this;
    const unseen = Math.min(time - centre.at, RADIUS.mostMs) / 1000;
    const radius = Math.min(
      RADIUS.most,
      RADIUS.least + Math.min(1, RADIUS.perSecond * unseen) + RADIUS.perPace * this.liveliness.pace * unseen,
    );
    likeness.find(picture, centre.expect(time, expected), radius, found);
    palmCentre(found, this.candidate);
    const isSure = likeness.doubt <= this.tolerance && !this.isDecoy(stillness);
    // A slow hand that stops matching is probably closing its fingers. It stays put until the model says that it has gone.
    const mayGuess = this.failures === 0 && this.speed < SWEEP_SPEED && time - this.readAt < GUESS_MS;
    this.isGuess = !isSure && mayGuess;
    if (this.isGuess) likeness.place(centre, found);
    palmCentre(found, this.candidate);
    return isSure || mayGuess;
  }

  /** Once the model has missed the hand, a match must be better; and better still if no blur excuses the miss. */
  private get tolerance(): number {
    if (this.failures === 0) return MATCH.poor;
    return this.speed < SWEEP_SPEED ? MATCH.good : MATCH.distant;
  }

  /** A hand cannot have jumped to where the picture has not changed. What matches there is a face, or another hand. */
  private isDecoy(stillness: Stillness): boolean {
    const { candidate, length } = this;
    const hasJumped = distance(candidate, this.centre) > DECOY.jump * length;
    return (
      hasJumped &&
      this.likeness.doubt > MATCH.clear &&
      stillness.changeAround(candidate, DECOY.reach * length) < DECOY.change
    );
  }

  confirm(time: number): Hand {
    const elapsed = time - this.centre.at;
    const isSure = !this.isGuess && this.surprise < this.length;
    this.centre.moveTo(this.candidate, time);
    this.liveliness.note(this.speed, elapsed);
    const isSweeping = isSure && this.speed > SWEEP_SPEED && time - this.readAt < SWEEP_TRUST_MS;
    if (isSweeping && !this.isChanging && uprightness(this.points) > HANGING) this.trustedAt = time;
    this.points.set(this.found);
    const { hand } = this;
    hand.isSure = isSure;
    hand.pose = this.unreported;
    if (hand.pose) hand.pose.age = time - this.readAt;
    this.unreported = undefined;
    return hand;
  }
}
