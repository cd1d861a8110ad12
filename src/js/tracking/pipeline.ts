import { distance, retain } from '../core/math';
import { gapTo, HAND_IN_TORSOS, isNear, ON_ARM, REACH_IN_TORSOS, type Arm } from './bodies/body';
import type { BodyPipeline } from './bodies/body-pipeline';
import type { Urgency } from './bodies/body-schedule';
import type { Person } from './bodies/person';
import type { Cutter } from './cut-outs/cutter';
import type { Frame, Picture } from './frames/picture';
import type { Track } from './hands/following/track';
import type { HandPipeline } from './hands/hand-pipeline';
import { DESK_HAND, NEAR_HAND, type KnownHand } from './hands/landmarks';
import type { Sighting } from './sighting';
import type { Timer } from './timer';
import { FIRST_DEMAND, type Demand } from './tracker';

/** A frame waits this long for its own reading of an arm. A later one goes out with the next frame. */
const WAIT_MS = { joints: 26, outline: 32 };
/** Of the picture's height: a shorter hand has no fingers to read. */
const LEAST_HAND = 0.06;
/** A hand this many times the size of someone's own is in front of them, and is not theirs. */
const IN_FRONT = 2.5;
/** Hand lengths a second. Fingers are looked for below the first speed, and are a blur above the second. */
const SPEED = { readable: 4, blurred: 8 };

/** From this slowness on, an arm does not stand in for a near finger: reading it would keep the finger from being found. */
const TOO_SLOW_FOR_BOTH = 1.5;

/** Takes a camera frame to the hands and the bodies, and gives the models' time to whichever the players are using. */
export class Pipeline {
  /** Undefined until the body models have come, and if they fail. */
  bodies: BodyPipeline | undefined;
  private demand = FIRST_DEMAND;
  private shape = '';

  constructor(
    readonly hands: HandPipeline,
    private readonly cutter: Cutter,
    private readonly timer: Timer,
  ) {}

  /** Nobody shows a hand or asks to play. */
  get isEmpty(): boolean {
    return this.hands.chooser.tracks.length === 0 && !this.bodies?.people.some(({ wantsToPlay }) => wantsToPlay);
  }

  /** There is nobody to follow, and the search is still at work on an earlier frame. */
  get hasNoUseForFrame(): boolean {
    const { frameInUse, chooser } = this.hands;
    return frameInUse !== undefined && chooser.tracks.length === 0 && !chooser.newcomer && !this.bodies?.people.length;
  }

  setDemand(demand: Demand): void {
    this.demand = demand;
    this.cutter.setOrder(demand.cutOuts);
    Object.assign(this.hands.chooser, { wanted: demand.hands, guests: demand.guests, isLocked: demand.isInRound });
  }

  async analyse(frame: Frame): Promise<Pick<Sighting, 'hands' | 'bodies'>> {
    const { hands, bodies, demand } = this;
    this.noteShape(frame.picture);
    bodies?.noteSeats(demand.seated, demand.isSeatFree);
    const players = bodies?.people.filter(({ hasSeat }) => hasSeat) ?? [];
    const standingBack = players.filter((person) => demand.sense !== 'finger' && !isNear(person, frame.picture));
    retain(
      hands.chooser.playing,
      (finger) => !standingBack.some((person) => isBetterByArm(finger, person, frame.time)),
    );
    const fingers = hands.chooser.playing.filter(({ isLost, isPlaced }) => isPlaced && !isLost);
    const strangers = fingers.filter(
      (finger) => !bodies?.people.some((person) => this.claim(finger, person, frame.time)),
    );
    const { slowness, tracks } = hands.chooser;
    const isFingerOnly =
      slowness > TOO_SLOW_FOR_BOTH &&
      standingBack.length === 0 &&
      tracks.some(({ length }) => length > NEAR_HAND * frame.picture.height);
    const urgency = isFingerOnly ? 'desk' : urgencyOf(fingers, players, demand, frame.picture);
    const reading = bodies?.analyse(frame, urgency, strangers[0]?.centre, slowness);
    hands.schedule.isSharing = standingBack.length > 0;
    // There is no time for fingers beside several bodies.
    hands.leads = (standingBack.length > 1 ? [] : players).flatMap((person) =>
      readableHands(person, fingers, frame.picture),
    );
    const isByArmOnly = bodies !== undefined && demand.sense === 'arm';
    if (isByArmOnly) hands.chooser.clear();
    const waitMs = WAIT_MS[this.cutter.isInUse ? 'outline' : 'joints'];
    const [found] = await Promise.all([
      isByArmOnly ? [] : hands.analyse(frame),
      reading && urgency === 'arm' && Promise.race([reading, this.timer.sleep(waitMs)]),
    ]);
    this.cutter.noteHands(found);
    return { hands: found, bodies: bodies?.bodiesAt(frame.time) ?? [] };
  }

  /** When the picture has turned or changed its size, no place means what it did. */
  private noteShape({ width, height }: Picture): void {
    const shape = `${width} ${height} ${this.demand.turns}`;
    if (shape === this.shape) return;
    this.shape = shape;
    this.hands.chooser.clear();
    this.bodies?.people.splice(0);
  }

  /** Whether a finger could be this person's. If it surely is, they are playing, and their arm may stand in for it. */
  private claim(finger: Track, person: Person, time: number): boolean {
    if (person.arms.some((arm) => arm.state === 'up' && isOn(finger, arm, person))) person.engage(time);
    return distance(finger.centre, person) < REACH_IN_TORSOS * person.torso;
  }
}

function urgencyOf(
  fingers: Track[],
  players: Person[],
  { hands, armsEach, sense }: Demand,
  { height }: Picture,
): Urgency {
  if (fingers.length > 0 && fingers.every(({ length }) => length > DESK_HAND * height)) return 'desk';
  if (sense === 'finger') return 'finger';
  const needsArm = (person: Person): boolean =>
    person.arms.some((arm) => arm.state !== 'down' && !fingers.some((finger) => isOn(finger, arm, person)));
  return fingers.length < hands || (armsEach > 1 && players.some(needsArm)) ? 'arm' : 'finger';
}

/** Across the room, a finger that is lost, blurred or on no arm costs the models more than it is worth. */
function isBetterByArm(finger: Track, person: Person, time: number): boolean {
  const { centre, length, failures } = finger;
  if (length > IN_FRONT * HAND_IN_TORSOS * person.torso) return false;
  if (distance(centre, person) > REACH_IN_TORSOS * person.torso || !person.arms.some(({ isSeen }) => isSeen))
    return false;
  const isAstray =
    time - person.seenAt < 50 && person.arms.every((arm) => arm.isSeen && gapTo(centre, arm, person) > 1.5 * ON_ARM);
  return (
    isAstray ||
    (person.arms.some(({ state }) => state !== 'down') && (failures > 0 || centre.speed / length > SPEED.blurred))
  );
}

/** Where the hand model should look: at each raised hand that has no finger yet, and is large and slow enough. */
function readableHands(person: Person, fingers: Track[], { height }: Picture): KnownHand[] {
  const length = HAND_IN_TORSOS * person.torso;
  return person.arms
    .filter((arm) => arm.isSeen && arm.state === 'up' && !fingers.some((finger) => isOn(finger, arm, person)))
    .filter(({ pace }) => length > LEAST_HAND * height && pace / HAND_IN_TORSOS < SPEED.readable)
    .map(({ x, y }) => ({ centre: { x, y }, length }));
}

function isOn({ centre }: Track, arm: Arm, person: Person): boolean {
  return gapTo(centre, arm, person) < ON_ARM;
}
