import { FrameCopier } from '../shared/frame-copier';
import { turned } from '../shared/picture';
import { PictureMeter } from '../shared/picture-stats';
import {
  HEARTBEAT_MS,
  type JobPort,
  type ModelFamily,
  type post as Post,
  type ToFrameWorker,
} from '../shared/protocol';
import type { Timer } from '../shared/timer';
import { BodyTracker } from './bodies/body-tracker';
import { BodyModels } from './bodies/models/body-models';
import { BODY_COMPARISON } from './bodies/models/comparison';
import { CutOutMaker, type MakeBitmap } from './cut-outs/cut-out-maker';
import { FrameIntake } from './frame-intake';
import { HandTracker } from './hands/hand-tracker';
import { HAND_COMPARISON } from './hands/models/comparison';
import { HandModels } from './hands/models/hand-models';
import { JobRouter } from './models/job-router';
import { Pipeline } from './pipeline';
import { needsFrame, restMs } from './schedule/schedule';

/** What the frame worker does: it takes camera frames through the pipeline, and tells the page what it finds. */
export class FrameServer {
  readonly pipeline: Pipeline;
  private readonly routers = {} as { hands: JobRouter; bodies?: JobRouter };
  private readonly models: HandModels;
  private readonly cutOuts: CutOutMaker;
  /** One holds the frame that the hand models are working on, the other the newest. */
  private readonly copiers = [new FrameCopier(), new FrameCopier()];
  private readonly meter = new PictureMeter();
  private readonly intake: FrameIntake;
  private bodyModels: BodyModels | undefined;
  private helpers: JobRouter[] = [];
  private readingsReported = 0;

  constructor(
    private readonly post: typeof Post,
    private readonly timer: Timer,
    makeBitmap: MakeBitmap,
  ) {
    this.models = new HandModels((job) => this.routers.hands.run(job), timer.now);
    this.cutOuts = new CutOutMaker((cutOut) => post({ type: 'cutOut', cutOut }, cutOut.image), timer, makeBitmap);
    this.pipeline = new Pipeline(new HandTracker(this.models, timer, this.failHands), this.cutOuts, timer);
    this.intake = new FrameIntake((image, stamp) => this.analyse(image, stamp), timer);
    timer.after(HEARTBEAT_MS, this.beat);
  }

  async take(message: ToFrameWorker): Promise<void> {
    const { routers, pipeline, intake } = this;
    switch (message.type) {
      case 'connect':
        return this.connect(message.family, message.jobs);
      case 'offer':
      case 'verdict':
      case 'demote':
        return routers[message.family]?.obey(message);
      case 'helper': {
        const helper = new JobRouter(message.jobs, () => undefined, BODY_COMPARISON, this.timer);
        this.helpers.push(helper);
        return this.bodyModels?.addWorker((job) => helper.run(job));
      }
      case 'dropBodies':
        pipeline.bodies = routers.bodies = this.bodyModels = undefined;
        this.helpers = [];
        return;
      case 'settings':
        return pipeline.configure(message.settings);
      case 'restore':
        return pipeline.roster.restore(message.players);
      case 'stream':
        return intake.drain(message.frames);
      case 'track':
        return intake.borrow(message.track);
      case 'frame':
        await intake.take(message.image, message.stamp);
        return this.post({ type: 'ready' });
    }
  }

  private async analyse(image: VideoFrame | ImageBitmap, stamp: number): Promise<void> {
    const { pipeline, models, copiers, timer } = this;
    if (!needsFrame(pipeline)) return image.close();
    const startedAt = timer.now();
    const copy = await copiers[0].copy(image);
    const picture = turned(copy, (this.intake.orientation.turnsOf(copy) + pipeline.settings.turns) % 4);
    const frame = { picture, time: stamp };
    const { width, height } = picture;
    const stats = this.meter.measure(picture);
    await pipeline.analyse(frame, (roster, cameraMove) => {
      const { readMs } = (this.bodyModels && roster.hands.length === 0 ? this.bodyModels : models).pace;
      const result = {
        roster,
        cameraMove,
        width,
        height,
        picture: stats,
        readings: models.readings - this.readingsReported,
        readMs,
      };
      this.post({ type: 'analysis', result, stamp, busyMs: timer.now() - startedAt });
      this.readingsReported = models.readings;
    });
    if (pipeline.hands.frameInUse === frame) copiers.reverse();
    const pauseMs = restMs({ ...pipeline, roster: pipeline.roster.state });
    if (pauseMs > 0) await timer.sleep(pauseMs);
  }

  private connect(family: ModelFamily, jobs: JobPort): void {
    const comparison = family === 'hands' ? HAND_COMPARISON : BODY_COMPARISON;
    const router = new JobRouter(jobs, (news) => this.post({ ...news, family }), comparison, this.timer);
    this.routers[family] = router;
    if (family === 'hands') return;
    this.bodyModels = new BodyModels((job) => router.run(job), this.timer.now);
    this.pipeline.bodies = new BodyTracker(this.bodyModels, this.pipeline.room, this.failBodies, this.cutOuts);
  }

  private readonly beat = (): void => {
    const { hands, bodies } = this.routers;
    if ([bodies, ...this.helpers].some((router) => router?.isHung()))
      this.failBodies('The body worker does not answer');
    if (hands?.isHung()) this.failHands('The model worker does not answer');
    // A heartbeat without results puts the blame on the camera, so there is none while a model keeps the frames waiting.
    else if (![hands, bodies, ...this.helpers].some((router) => router?.isOverdue)) this.post({ type: 'heartbeat' });
    this.timer.after(HEARTBEAT_MS, this.beat);
  };

  private readonly failHands = (error: unknown): void => this.post({ type: 'error', message: String(error) });

  private readonly failBodies = (error: unknown): void => this.post({ type: 'bodiesFailed', message: String(error) });
}
