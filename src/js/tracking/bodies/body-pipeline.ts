import { distance, retain, type CameraPoint, type Size } from '../../core/math';
import type { Cutter } from '../cut-outs/cutter';
import type { Frame } from '../frames/picture';
import { tileAround, type Crop } from '../models/crop';
import type { Body, Stance } from './body';
import { BodySchedule, type Urgency } from './body-schedule';
import { SAME_HAND_WITHIN } from './hand-pairing';
import type { BodyModels, Mask } from './models/body-models';
import type { BodyReading } from './models/heatmaps';
import { SAME_PERSON } from './models/people';
import { Person } from './person';
import { RecentFaces } from './recent-faces';

/** Those who might want to play are followed too, or a child could never take over from an adult who only stands there. */
const MOST_PEOPLE = 6;
/** Along the picture's longer edge. On the whole picture at once, the detector misses the smaller of two people. */
const SEARCH_AT = [0.5, 0, 1];
/** The same square of a still picture would miss the same person for ever, so each sweep is a little different. */
const SWEEP_SCALES = [1, 0.8, 1.1];
/** Torsos that the detector takes in, to look again at one person, and how far down. Without their legs it shrinks them. */
const CHECK = { side: 5.5, down: 1 };
/** Of the picture's height. Less than this is noise in the room, or someone too far off to read. */
const LEAST_TORSO = 0.07;

/** Finds people, and follows their arms. */
export class BodyPipeline {
  readonly people: Person[] = [];
  private readonly schedule = new BodySchedule();
  private readonly faces = new RecentFaces();
  private jobs = 0;
  private isDetecting = false;
  private searches = 0;
  private nextId = 1;

  constructor(
    private readonly models: Pick<BodyModels, 'people' | 'joints' | 'outline' | 'workers'>,
    private readonly onError: (error: unknown) => void,
    private readonly cutter?: Cutter,
  ) {}

  /**
   * Starts this frame's work, unless the models are still busy. Resolves when its readings are in, if it has any.
   * `lead` is a place where someone must be, whose body is not known yet.
   */
  analyse(frame: Frame, urgency: Urgency, lead?: CameraPoint, slowness = 1): Promise<unknown> | undefined {
    const { people, schedule } = this;
    schedule.stretch = urgency === 'arm' ? 1 : slowness;
    // A reading may wait behind one other job. On a slow machine there always is one, so the detector then takes its turn.
    if (this.jobs > this.models.workers) return undefined;
    const detection = this.isDetecting ? undefined : schedule.dueDetection(people, urgency, frame.time);
    const room = detection && this.jobs > 0 ? 0 : this.models.workers;
    const toCutOut = people.filter(({ id }) => this.cutter?.isDue(id, frame.time, urgency === 'arm'));
    const due = schedule.dueReadings(people, urgency, frame.time, toCutOut).slice(0, room);
    const readings = due.map((person) => this.count(this.read(person, frame, toCutOut.includes(person))));
    if (detection) {
      this.isDetecting = true;
      void this.count(detection === 'search' ? this.search(frame, lead) : this.check(detection, frame)).then(
        () => (this.isDetecting = false),
      );
    }
    return due.length > 0 ? Promise.all(readings) : undefined;
  }

  /** The page gives out the seats. */
  noteSeats(seated: readonly number[], isSeatFree: boolean): void {
    for (const person of this.people) person.hasSeat = seated.includes(person.id);
    this.schedule.isSeatFree = isSeatFree;
  }

  bodiesAt(time: number): Body[] {
    retain(this.people, (person) => !person.hasGone && !this.isDouble(person));
    return this.people.flatMap((person) => person.report(time) ?? []);
  }

  private count(job: Promise<void>): Promise<void> {
    this.jobs++;
    return job.then(() => void this.jobs--, this.onError);
  }

  private async read(person: Person, frame: Frame, isToBeCutOut: boolean): Promise<void> {
    person.triedAt = frame.time;
    const others = this.people.filter((other) => other !== person && other.isInView);
    const glimpse = person.glimpse(frame, others);
    const neighbours = person.asking.wantsPlainView ? [] : others.map((other) => other.at(frame.time));
    const finish = isToBeCutOut ? this.cutter?.begin(person.id, frame) : undefined;
    const reading: BodyReading & { mask?: Mask } = await this.models[finish ? 'outline' : 'joints'](
      frame.picture,
      glimpse.stance,
      neighbours,
    );
    this.faces.note(reading.nose, frame.time);
    person.takeReading(reading, glimpse, frame, this.faces.at(frame.time));
    for (const other of others) settleSharedHands(person, other);
    finish?.(reading.mask, person.isInView ? person.report(frame.time) : undefined).catch(this.onError);
  }

  private async check(person: Person, { picture, time }: Frame): Promise<void> {
    person.checkedAt = time;
    const stance = person.at(time);
    const middle = { x: stance.x, y: stance.y + CHECK.down * stance.torso };
    const side = Math.min(CHECK.side * stance.torso, 1.2 * Math.min(picture.width, picture.height));
    const found = await this.models.people(picture, tileAround(middle, side, picture));
    if (person.hiddenMs === 0) person.takeCheck(found.find((each) => isSame(stance, each)));
    this.admit(found, picture, time);
  }

  private async search({ picture, time }: Frame, lead?: CameraPoint): Promise<void> {
    const scale = SWEEP_SCALES[Math.floor(this.searches / SEARCH_AT.length) % SWEEP_SCALES.length];
    const along = SEARCH_AT[this.searches++ % SEARCH_AT.length];
    const place = lead ?? {
      x: along * picture.width,
      y: (picture.height > picture.width ? along : 0.5) * picture.height,
    };
    const crop: Crop = tileAround(place, scale * Math.min(picture.width, picture.height), picture);
    // Only every other time, or a child who stands in front of someone would be greyed out with them.
    const known = this.searches % 2 === 0 ? this.people.filter(({ isInView }) => isInView) : [];
    this.admit(await this.models.people(picture, crop, known), picture, time);
  }

  private admit(found: Stance[], { height }: Size, time: number): void {
    const { people } = this;
    for (const stance of found) {
      if (
        stance.torso < LEAST_TORSO * height ||
        people.length >= MOST_PEOPLE ||
        people.some((known) => isSame(known.at(time), stance))
      )
        continue;
      people.push(new Person(this.nextId++, stance, time));
    }
  }

  /** Two tracks that both see one person. The one that has no seat, or else the one that slid there, goes. */
  private isDouble(person: Person): boolean {
    const slide = ({ velocity, hasSeat, id }: Person): number => Math.abs(velocity) - 100 * Number(hasSeat) + id / 1000;
    const isTwin = (other: Person): boolean => isSame(other, person) && Math.abs(other.velocity - person.velocity) < 1;
    return (
      person.isInView && this.people.some((other) => other.isInView && isTwin(other) && slide(person) > slide(other))
    );
  }
}

/** A hand belongs to one person: whoever the model was surer of it for. */
function settleSharedHands(a: Person, b: Person): void {
  for (const own of a.arms) {
    for (const other of b.arms) {
      if (own.isSeen && other.isSeen && distance(own, other) < SAME_HAND_WITHIN * a.torso)
        (own.confidence < other.confidence ? own : other).isSeen = false;
    }
  }
}

function isSame(a: Stance, b: Stance): boolean {
  return (
    distance(a, b) < SAME_PERSON * Math.max(a.torso, b.torso) && Math.max(a.torso / b.torso, b.torso / a.torso) < 1.8
  );
}
