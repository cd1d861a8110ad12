import { distance, retain, type CameraPoint, type Size } from '../../core/math';
import type { Frame } from '../frames/picture';
import { tileAround, type Crop } from '../models/crop';
import type { Body, Stance } from './body';
import { BodySchedule, type Urgency } from './body-schedule';
import type { BodyModels } from './models/body-models';
import { SAME_PERSON } from './models/people';
import { Person } from './person';

/** Those who might want to play are followed too, or a child could never take over from an adult who only stands there. */
const MOST_PEOPLE = 5;
/** Along the picture's longer edge. On the whole picture at once, the detector misses the smaller of two people. */
const SEARCH_AT = [0.5, 0, 1];
/** Torsos that the detector takes in, to look again at one person. */
const CHECK_IN_TORSOS = 4;
/** Of the picture's height. Less than this is noise in the room, or someone too far off to read. */
const LEAST_TORSO = 0.07;

/** Finds people, and follows their arms. */
export class BodyPipeline {
  readonly people: Person[] = [];
  readonly schedule = new BodySchedule();
  private jobs = 0;
  private searches = 0;
  private nextId = 1;

  constructor(
    private readonly models: Pick<BodyModels, 'people' | 'joints'>,
    private readonly onError: (error: unknown) => void,
  ) {}

  /**
   * Starts this frame's work, unless the models are still busy. Resolves when its reading is in, if it has one.
   * `lead` is a place where someone must be, whose body is not known yet.
   */
  analyse(frame: Frame, urgency: Urgency, lead?: CameraPoint): Promise<void> | undefined {
    const { people, schedule } = this;
    // One job may still be under way: a reading then waits behind the detector, and is not dropped.
    if (this.jobs > 1) return undefined;
    const isIdle = this.jobs === 0;
    const due = schedule.dueReading(people, urgency, frame.time);
    const reading = due && this.count(this.read(due, frame));
    const detection = isIdle ? schedule.dueDetection(people, urgency, frame.time) : undefined;
    if (detection) void this.count(detection === 'search' ? this.search(frame, lead) : this.check(detection, frame));
    return reading;
  }

  bodiesAt(time: number, seats: number): Body[] {
    const { people, schedule } = this;
    retain(people, (person) => !person.hasGone && !this.hasMerged(person));
    schedule.seat(people, seats, time);
    return people.flatMap((person) => person.report(time, schedule.players.includes(person)) ?? []);
  }

  private count(job: Promise<void>): Promise<void> {
    this.jobs++;
    return job.then(() => void this.jobs--, this.onError);
  }

  private async read(person: Person, { picture, time }: Frame): Promise<void> {
    person.triedAt = time;
    const neighbours = this.people.filter(
      (other) => other !== person && other.isConfirmed && !person.asking.wantsPlainView,
    );
    person.takeReading(await this.models.joints(picture, person, neighbours), picture, time);
  }

  private async check(person: Person, { picture, time }: Frame): Promise<void> {
    person.checkedAt = time;
    const found = await this.models.people(picture, tileAround(person, CHECK_IN_TORSOS * person.torso, picture));
    person.takeCheck(found.find((each) => isSame(person, each)));
    this.admit(found, picture, time);
  }

  private async search({ picture, time }: Frame, lead?: CameraPoint): Promise<void> {
    const along = SEARCH_AT[this.searches++ % SEARCH_AT.length];
    const place = lead ?? { x: along * picture.width, y: along * picture.height };
    const crop: Crop = tileAround(place, Math.min(picture.width, picture.height), picture);
    this.admit(await this.models.people(picture, crop), picture, time);
  }

  private admit(found: Stance[], { height }: Size, time: number): void {
    const { people } = this;
    for (const stance of found) {
      if (
        stance.torso < LEAST_TORSO * height ||
        people.length >= MOST_PEOPLE ||
        people.some((known) => isSame(known, stance))
      )
        continue;
      people.push(new Person(this.nextId++, stance, time));
    }
  }

  /** Two tracks on one person. Whichever slid there goes, and with it any claim to a seat. */
  private hasMerged(person: Person): boolean {
    return this.people.some(
      (other) =>
        other !== person &&
        !other.hasGone &&
        isSame(other, person) &&
        (person.strayed - other.strayed || person.id - other.id) > 0,
    );
  }
}

function isSame(a: Stance, b: Stance): boolean {
  return (
    distance(a, b) < SAME_PERSON * Math.max(a.torso, b.torso) && Math.max(a.torso / b.torso, b.torso / a.torso) < 1.8
  );
}
