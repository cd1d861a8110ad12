import { distance, retain, type CameraPoint, type Size } from '../../../core/math';
import type { Person } from '../../roster/state';
import type { Body, BodyPosition } from '../../shared/body';
import { tileAround, type Crop } from '../../shared/crop';
import type { Frame } from '../../shared/picture';
import type { CutOutMaker } from '../cut-outs/cut-out-maker';
import { BodyTrack } from './body-track';
import type { BodyModels, Mask } from './models/body-models';
import type { BodyReading } from './models/heatmaps';
import { ShirtSampler } from './shirt-sampler';
import type { RoomFacts } from '../room/room-monitor';
import { CHECK, LEAST_TORSO, NEIGHBOUR, MOST_PEOPLE, SAME_PERSON, SEARCH_AT, SWEEP_SCALES } from './tuning';

/** What the body models do with one frame. */
export interface BodyJobs {
  readings: { track: BodyTrack; withMask: boolean }[];
  /** The detector checks someone who is known, or searches for new people: at one place, or in a sweep. */
  detection?: { check: BodyTrack } | { searchAt: CameraPoint } | 'search';
}

/** Finds people, and follows their arms. */
export class BodyTracker {
  readonly tracks: BodyTrack[] = [];
  /** Runs of a model that have not ended. */
  jobs = 0;
  isDetecting = false;
  searchedAt = -Infinity;
  searches = 0;
  private nextId = 1;

  constructor(
    private readonly models: Pick<BodyModels, 'people' | 'joints' | 'outline' | 'workers' | 'pace'>,
    private readonly room: RoomFacts,
    private readonly onError: (error: unknown) => void,
    private readonly cutOuts?: CutOutMaker,
  ) {}

  get workers(): number {
    return this.models.workers;
  }

  get readMs(): number {
    return this.models.pace.readMs;
  }

  /** Starts the jobs. Returns a promise for each reading. */
  run(frame: Frame, { readings, detection }: BodyJobs): Promise<void>[] {
    const shirts = new ShirtSampler(frame.picture);
    for (const track of this.tracks) track.follow(frame, shirts, this.othersInView(track));
    const done = readings.map(({ track, withMask }) => this.count(this.read(track, frame, shirts, withMask)));
    if (detection) {
      this.isDetecting = true;
      const job =
        detection === 'search'
          ? this.search(frame)
          : 'check' in detection
            ? this.check(detection.check, frame)
            : this.search(frame, detection.searchAt);
      void this.count(job).then(() => (this.isDetecting = false));
    }
    return done;
  }

  report(time: number): Body[] {
    retain(this.tracks, (track) => !track.hasGone && !this.isDouble(track));
    return this.tracks.flatMap((track) => track.report(time) ?? []);
  }

  /** Takes the roster's answer. */
  setPeople(people: readonly Person[]): void {
    for (const track of this.tracks) track.person = people.find(({ id }) => id === track.id);
  }

  private count(job: Promise<void>): Promise<void> {
    this.jobs++;
    return job.then(() => void this.jobs--, this.onError);
  }

  private othersInView(track: BodyTrack): BodyTrack[] {
    return this.tracks.filter((other) => other !== track && other.isInView);
  }

  private async read(track: BodyTrack, frame: Frame, shirts: ShirtSampler, withMask: boolean): Promise<void> {
    track.triedAt = frame.time;
    if (withMask) track.maskedAt = frame.time;
    const others = this.othersInView(track);
    const expectation = track.expectation(shirts, others);
    const neighbours = others.filter(({ torso }) => torso > NEIGHBOUR.size * track.torso);
    const finish = withMask ? this.cutOuts?.begin(track, frame) : undefined;
    const reading: BodyReading & { mask?: Mask } = await this.models[finish ? 'outline' : 'joints'](
      frame.picture,
      expectation.position,
      neighbours,
    );

    track.takeReading(reading, expectation, frame, this.room);
    finish?.(reading.mask, track.isInView ? track.report(frame.time) : undefined).catch(this.onError);
  }

  /** Measures someone whose hips do not show. */
  private async check(track: BodyTrack, { picture, time }: Frame): Promise<void> {
    track.measuredAt = time;
    const { position } = track;
    const middle = { x: position.x, y: position.y + CHECK.down * position.torso };
    const side = Math.min(CHECK.side * position.torso, 1.2 * Math.min(picture.width, picture.height));
    const found = await this.models.people(picture, tileAround(middle, side, picture));
    const same = found.find((each) => isSame(position, each));
    if (same && track.isInView) track.torso = (track.torso + same.torso) / 2;
    this.admit(found, picture, time);
  }

  private async search({ picture, time }: Frame, hint?: CameraPoint): Promise<void> {
    this.searchedAt = time;
    const scale = SWEEP_SCALES[Math.floor(this.searches / SEARCH_AT.length) % SWEEP_SCALES.length];
    const along = SEARCH_AT[this.searches++ % SEARCH_AT.length];
    const place = { x: along * picture.width, y: (picture.height > picture.width ? along : 0.5) * picture.height };
    const crop: Crop = tileAround(hint ?? place, scale * Math.min(picture.width, picture.height), picture);
    // Only every other time, or a child who stands in front of someone would be greyed out with them.
    const known = this.searches % 2 === 0 ? this.tracks.filter(({ isInView }) => isInView) : [];
    this.admit(await this.models.people(picture, crop, known), picture, time);
  }

  private admit(found: BodyPosition[], { height }: Size, time: number): void {
    const { tracks } = this;
    for (const position of found) {
      if (position.torso < LEAST_TORSO * height || tracks.some((known) => isSame(known, position))) continue;
      tracks.push(new BodyTrack(this.nextId++, position, time));
    }
    // Of a crowd, the nearest are followed.
    const unseated = tracks.filter(({ hasSeat }) => !hasSeat).sort((a, b) => a.torso - b.torso);
    const spare = unseated.slice(0, Math.max(0, tracks.length - MOST_PEOPLE));
    retain(tracks, (track) => !spare.includes(track));
  }

  /** Two tracks that both see one person. The one that has no seat goes, or else the one that has been less sure. */
  private isDouble(track: BodyTrack): boolean {
    const doubt = ({ presence, hasSeat, id }: BodyTrack): number => id / 1e6 - presence - Number(hasSeat);
    const isTwin = (other: BodyTrack): boolean => isSame(other, track) && Math.abs(other.velocity - track.velocity) < 1;
    return (
      track.isInView && this.tracks.some((other) => other.isInView && isTwin(other) && doubt(track) > doubt(other))
    );
  }
}

function isSame(a: BodyPosition, b: BodyPosition): boolean {
  return distance(a, b) < SAME_PERSON * Math.max(a.torso, b.torso);
}
