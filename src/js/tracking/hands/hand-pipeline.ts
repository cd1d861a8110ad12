import { slownessOf } from '../models/pace';
import type { Timer } from '../timer';
import { HandChooser } from './choosing/hand-chooser';
import { HandFinder } from './finding/hand-finder';
import { FrameDifference } from './following/frame-difference';
import { placesOf, PoseReader } from './following/pose-reader';
import type { Track } from './following/track';
import type { Frame } from '../frames/picture';
import type { Hand, KnownHand } from './landmarks';
import { ModelSchedule } from './model-schedule';
import type { HandModels } from './models/hand-models';

/** Takes a camera frame through every stage of following hands. */
export class HandPipeline {
  readonly chooser = new HandChooser();
  readonly schedule = new ModelSchedule(this.chooser);
  /** Where a body says that a hand is. */
  leads: KnownHand[] = [];
  /** The frame that the models are working on, which must not be written over. */
  frameInUse: Frame | undefined;
  private readonly difference = new FrameDifference();
  private readonly finder: HandFinder;
  private readonly reader: PoseReader;

  constructor(
    private readonly models: HandModels,
    private readonly timer: Timer,
    private readonly onError: (error: unknown) => void,
  ) {
    this.finder = new HandFinder(models);
    this.reader = new PoseReader(models, this.finder);
  }

  /** The playing hands in this frame. The list and its members are reused for the next. */
  async analyse(frame: Frame): Promise<Hand[]> {
    const { chooser, schedule, difference } = this;
    chooser.slowness = slownessOf(this.models.pace.readMs);

    // 1. Match each known hand. That aims the model, and stands in for it when it is late.
    const tracks = chooser.tracksAt(frame.time);
    if (tracks.length > 0) difference.observe(frame.picture);
    for (const track of tracks) track.match(frame, difference, chooser.slowness);

    // 2. Read the players' poses, and wait for them if they will be in time. A chore gets what is left of the frame.
    if (!this.frameInUse) {
      this.frameInUse = frame;
      const { due, waitMs } = schedule.plan(frame.time, this.models.pace.readMs);
      const read = this.readAll(due, frame);
      read.then(() => this.doChore(frame)).then(() => (this.frameInUse = undefined), this.onError);
      if (waitMs > 0) await Promise.race([read, this.timer.sleep(waitMs)]);
    }

    // 3. Settle who is where.
    return chooser.handsAt(frame.time);
  }

  private async readAll(tracks: Track[], frame: Frame): Promise<void> {
    for (const track of tracks) {
      const query = track.queryAt(frame.time);
      const others = placesOf(this.chooser.tracks.filter((other) => other !== track));
      track.takeReading(await this.reader.read(query, frame.picture, others), frame, query);
    }
  }

  private async followLead(frame: Frame): Promise<void> {
    const { chooser, schedule, leads } = this;
    const lead = leads[schedule.fruitlessLeads % leads.length];
    const reading = await this.finder.atLead(frame.picture, lead, placesOf(chooser.playing));
    schedule.noteLead(frame.time, reading !== undefined);
    if (reading) chooser.admit(reading, frame, true);
  }

  private async doChore(frame: Frame): Promise<void> {
    const { chooser, schedule, timer } = this;
    const chore = schedule.chore(frame.time, this.models.pace.readMs, this.leads.length > 0);
    if (chore === 'lead') return this.followLead(frame);
    if (chore !== 'search') return chore && this.readAll([chore], frame);
    const startedAt = timer.now();
    const reading = await this.finder.forNewHand(frame.picture, placesOf(chooser.playing), schedule.effort);
    schedule.searchedAt = frame.time + timer.now() - startedAt;
    if (reading) chooser.admit(reading, frame, reading.hasMoved);
  }
}
