import { clamp, distance, lerp, mean, settle, type Size } from '../../core/math';
import { ArmTrack } from './arm-track';
import { Asking } from './asking';
import type { Body, Joint, Stance } from './body';
import { pairHands, SAME_HAND_WITHIN } from './hand-pairing';
import type { BodyReading } from './models/heatmaps';

/** The mean confidence of the nose and shoulders: to be taken for a person, and to stay one. A bare wall gives 0.25. */
const PRESENCE = { begin: 0.42, keep: 0.3 };
/** Readings in a row that find nobody, and runs of the detector that do not, before a person has gone. */
const GONE = { readings: 8, afterMs: 350, checks: 3 };
/** Torsos, and torsos a second. Shoulders that are further off than both allow are a neighbour's. */
const STEP = { least: 0.35, perSecond: 4 };
/** Torsos from shoulder to shoulder, square on. The model puts the left one on the picture's right if they face us. */
const SHOULDERS_WIDE = 0.6;
const FACING = { settleMs: 600, towards: 0.35, away: -0.55 };
/** They stop counting as a player this long after an arm was last up. */
const ENGAGED_MS = 10_000;

/** One person over time. */
export class Person implements Stance {
  x: number;
  y: number;
  torso: number;
  readonly arms = [new ArmTrack(), new ArmTrack()];
  /** The frames in which they were last given to each model, and last seen. */
  triedAt = -Infinity;
  checkedAt: number;
  seenAt: number;
  /** When they asked to play, and when an arm was last up since. */
  engagedAt: number | undefined;
  activeAt = -Infinity;
  /** Torsos that they have moved lately. */
  strayed = 0;
  private reading: BodyReading | undefined;
  private facing = 0;
  readonly asking = new Asking();
  private readonly misses = { readings: 0, checks: 0 };

  constructor(
    readonly id: number,
    { x, y, torso }: Stance,
    time: number,
  ) {
    [this.x, this.y, this.torso] = [x, y, torso];
    this.checkedAt = this.seenAt = time;
  }

  get isConfirmed(): boolean {
    return this.reading !== undefined;
  }

  get hasGone(): boolean {
    const { readings, checks } = this.misses;
    if (!this.reading) return readings > 0;
    return (
      checks >= GONE.checks || readings >= GONE.readings || (readings > 1 && this.triedAt - this.seenAt > GONE.afterMs)
    );
  }

  /** The next reading may change what they are, and should not wait. */
  get isInDoubt(): boolean {
    return !this.reading || this.misses.readings > 0 || this.asking.hasBegun;
  }

  takeReading(reading: BodyReading, picture: Size, time: number): void {
    const elapsedMs = Math.max(time - this.seenAt, 1);
    const [left, right] = reading.shoulders;
    const middle = { x: (left.x + right.x) / 2, y: (left.y + right.y) / 2 };
    const presence = mean([reading.nose, left, right].map(({ confidence }) => confidence));
    const step = STEP.least + (STEP.perSecond * Math.min(elapsedMs, 150)) / 1000;
    if (presence < PRESENCE[this.reading ? 'keep' : 'begin'] || distance(middle, this) > step * this.torso) {
      this.misses.readings++;
      for (const arm of this.arms) arm.isSeen = false;
      return;
    }
    const squareness = clamp((left.x - right.x) / (SHOULDERS_WIDE * this.torso), -1, 1);
    this.facing = lerp(this.facing, squareness, this.reading ? settle(elapsedMs, FACING.settleMs) : 1);
    this.strayed = this.strayed * (1 - settle(elapsedMs, 500)) + distance(middle, this) / this.torso;
    // Eased, since a crop that jitters makes every joint jitter.
    this.x = lerp(this.x, middle.x, settle(elapsedMs, 100));
    this.y = lerp(this.y, middle.y, settle(elapsedMs, 100));
    this.reading = reading;
    this.seenAt = time;
    this.misses.readings = 0;
    this.followArms(reading, picture, elapsedMs);
    this.judgeIntent(reading, time);
  }

  /** What the detector made of them. It alone knows their size, and that they are not a coat on a stand. */
  takeCheck(found: Stance | undefined): void {
    this.misses.checks = found ? 0 : this.misses.checks + 1;
    if (found) this.torso = lerp(this.torso, found.torso, 0.5);
  }

  /** A finger that plays has asked for them. */
  engage(time: number): void {
    this.engagedAt ??= time;
    this.activeAt = time;
  }

  /** Undefined until they have been read. */
  report(time: number, isPlayer: boolean): Body | undefined {
    if (!this.reading) return undefined;
    const { id, x, y, torso } = this;
    const { nose: head, shoulders, elbows } = this.reading;
    const arms = this.arms.map(({ x, y, isSeen, state, drop, stillMs }) => ({ x, y, isSeen, state, drop, stillMs }));
    return { id, x, y, torso, isPlayer, age: time - this.seenAt, head, shoulders, elbows, arms };
  }

  private followArms({ hands: offers }: BodyReading, { width, height }: Size, elapsedMs: number): void {
    const hands = pairHands(
      offers,
      this.arms.map((arm) => arm.expected(elapsedMs)),
      this.torso,
    );
    const isInPicture = ({ x, y }: Joint): boolean => x > 0 && y > 0 && x < width && y < height;
    const isShared = distance(hands[0], hands[1]) < SAME_HAND_WITHIN * this.torso;
    this.arms.forEach((arm, side) => {
      // The model draws a hidden hand on top of the one that shows.
      const isCopy =
        isShared &&
        arm.state === 'down' &&
        (this.arms[1 - side].state !== 'down' || hands[side].confidence < hands[1 - side].confidence);
      arm.observe(isInPicture(hands[side]) && !isCopy ? hands[side] : undefined, this, elapsedMs);
    });
  }

  private judgeIntent({ elbows }: BodyReading, time: number): void {
    const mayAsk = this.engagedAt === undefined && this.facing > FACING.towards;
    const hasAsked = this.asking.note(mayAsk ? this.arms : [], elbows, this);
    if (hasAsked || (this.engagedAt !== undefined && this.arms.some(({ state }) => state === 'up'))) this.engage(time);
    if (this.facing < FACING.away || time - this.activeAt > ENGAGED_MS) this.engagedAt = undefined;
  }
}
