import { distance, lerp, type CameraPoint } from '../../../../core/math';
import type { HandCandidate } from '../../../roster/observation';
import { emptyCrop, type Crop } from '../../../shared/crop';
import {
  handLength,
  HANGING,
  isRaised,
  LANDMARK_COUNT,
  palmCentre,
  uprightness,
  type Hand,
  type Landmarks,
} from '../../../shared/landmarks';
import type { Frame } from '../../../shared/picture';
import { cropAroundLandmarks } from '../models/hand-crop';
import type { Reading } from '../models/hand-models';
import { BRIDGE_MS, CROP, PRESENCE, SWEEP_SPEED } from '../tuning';
import { Activity } from './activity';
import { FingerMemory } from './finger-memory';
import { HandMatcher } from './hand-matcher';
import { Motion } from './motion';

/** What the model is asked about one hand in one frame. It stays true while the track moves on. */
export interface Query {
  crop: Crop;
  length: number;
  failures: number;
  /** Where matching put the palm, if it found it. */
  matched: CameraPoint | undefined;
}

/** One hand over time. In each frame it is matched, then read if the model has time, then settled. */
export class HandTrack {
  /** As of the last frame in which it was seen. */
  readonly points = new Float32Array(LANDMARK_COUNT * 3);
  readonly centre = new Motion();
  readonly activity = new Activity();
  length: number;
  /** The frames in which it was found, last tried by the model, and last surely a raised hand. */
  readonly foundAt: number;
  triedAt: number;
  trustedAt: number;
  /** The last frame in which it was up with a finger out, and whether it was found by its movement. */
  raisedAt: number;
  hasArrived = false;
  /** It has pointed, or moved about, at some time. */
  hasPlayed = false;
  /** Readings in a row that found no hand. */
  failures = 0;
  /** Where its palm is in the current frame, until `settle` makes it so. */
  readonly candidate: CameraPoint = { x: 0, y: 0 };
  private readonly placed: Landmarks = new Float32Array(LANDMARK_COUNT * 3);
  private placedBy: 'reading' | 'match' | 'guess' | undefined;
  /** The time of the current frame, until it ends. */
  private openAt: number | undefined;
  private readAt = 0;
  private sureReadings = 0;
  /** The last reading, until it has been passed on. */
  private unreported: Hand['pose'];
  private readonly hand: Hand;
  private readonly finger = new FingerMemory();
  private readonly matcher = new HandMatcher();
  private readonly expected: CameraPoint = { x: 0, y: 0 };

  constructor(
    readonly id: number,
    reading: Reading,
    frame: Frame,
  ) {
    this.foundAt = this.triedAt = this.trustedAt = this.raisedAt = frame.time;
    this.hand = { id, points: this.points, isSure: false, pose: undefined };
    this.length = handLength(reading.points);
    this.learn(reading, frame);
    this.points.set(reading.points);
    this.centre.restart(this.matcher.centre, frame.time);
  }

  get isLost(): boolean {
    return this.failures > 1;
  }

  get isConfirmed(): boolean {
    return this.sureReadings >= 2 && this.failures === 0;
  }

  get isPlaced(): boolean {
    return this.placedBy !== undefined;
  }

  /** How far `candidate` lies from where the hand was heading. */
  get surprise(): number {
    return distance(this.candidate, this.expected);
  }

  /** Hand lengths a second. */
  private get speed(): number {
    return this.centre.speed / this.length;
  }

  match({ picture, time }: Frame, slowness = 1): void {
    const { matcher, centre, placed } = this;
    const isSweeping = this.speed > SWEEP_SPEED;
    const unreadMs = (time - this.readAt) / slowness;
    const isMatch = matcher.find(picture, placed, {
      expected: centre.expect(time, this.expected),
      unseenMs: time - centre.at,
      pace: this.activity.pace,
      isStrict: this.failures > 0,
    });
    // A face matches a hand well enough, so a match counts only while the model confirms it.
    const isTrusted = this.failures === 0 || unreadMs < (isSweeping ? BRIDGE_MS.sweeping : BRIDGE_MS.missed);
    // A slow hand that stops matching is probably closing its fingers. It stays put until the model says otherwise.
    const mayGuess = this.failures === 0 && !isSweeping && unreadMs < BRIDGE_MS.guessed;
    this.placedBy = isMatch && isTrusted ? 'match' : mayGuess ? 'guess' : undefined;
    if (this.placedBy !== 'match') matcher.place(mayGuess ? centre : this.expected, placed);
    palmCentre(placed, this.candidate);
    this.openAt = time;
  }

  queryAt(time: number): Query {
    const isOpen = this.openAt === time;
    const isMatched = isOpen ? this.placedBy === 'match' : this.centre.at === time;
    const points = isOpen ? this.placed : this.points;
    const crop = cropAroundLandmarks(points, emptyCrop());
    crop.side = Math.max(CROP.share * crop.side, CROP.leastLengths * this.length);
    this.triedAt = time;
    return {
      crop,
      length: this.length,
      failures: this.failures,
      matched: isMatched ? palmCentre(points, { x: 0, y: 0 }) : undefined,
    };
  }

  takeReading(reading: Reading | undefined, frame: Frame, { matched }: Query): void {
    if (!reading) return void this.failures++;
    this.learn(reading, frame);
    const { centre } = this;
    const palm = this.matcher.centre;
    if (this.openAt === frame.time) {
      this.placed.set(reading.points);
      palmCentre(this.placed, this.candidate);
      this.placedBy = 'reading';
    } else if (matched && distance(matched, palm) < 0.4 * this.length) {
      // Newer frames have been followed meanwhile, so only the difference is applied.
      centre.x += palm.x - matched.x;
      centre.y += palm.y - matched.y;
    } else {
      if (frame.time > centre.at) centre.moveTo(palm, frame.time);
      else centre.restart(palm, frame.time);
      this.activity.note(this.speed, 0);
      this.points.set(reading.points);
    }
  }

  /** Ends the frame. A hand that `shows` is moved to where it was placed. */
  report(time: number, shows: boolean): HandCandidate {
    const hand = shows ? this.settle(time) : undefined;
    const { id, points, centre, length, speed, isConfirmed, isLost, hasArrived, hasPlayed } = this;
    const { level: activity, isIdle, stillMs } = this.activity;
    const where = { points, palm: { x: centre.x, y: centre.y }, length, speed };
    const history = { activity, isIdle, stillMs, loweredMs: time - this.raisedAt, hasArrived, hasPlayed };
    this.openAt = undefined;
    return { id, hand, isConfirmed, misses: this.failures, isLost, ...where, ...history };
  }

  private settle(time: number): Hand {
    const { hand, placedBy } = this;
    const elapsed = time - this.centre.at;
    hand.isSure = placedBy !== 'guess' && this.surprise < this.length;
    this.centre.moveTo(this.candidate, time);
    this.activity.note(this.speed, elapsed);
    this.points.set(this.placed);

    hand.pose = this.unreported;
    if (hand.pose) hand.pose.age = time - this.readAt;
    this.unreported = undefined;
    return hand;
  }

  private learn({ points, world, presence }: Reading, { picture, time }: Frame): void {
    this.length = lerp(this.length, handLength(points), 0.3);
    this.unreported = { points: points.slice(), world, age: 0 };
    this.finger.mend(points, time, this.speed);
    this.matcher.take(picture, points, this.length);
    if (presence >= PRESENCE.sure && uprightness(points) > HANGING) {
      this.trustedAt = time;
      this.sureReadings += presence >= PRESENCE.certain ? 2 : 1;
    }
    if (isRaised(points)) this.raisedAt = time;
    this.hasPlayed ||= isRaised(points) || !this.activity.isIdle;
    this.readAt = time;
    this.failures = 0;
  }
}
