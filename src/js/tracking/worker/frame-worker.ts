// The entry point of the worker that takes camera frames through the pipeline.
import { BodyPipeline } from '../bodies/body-pipeline';
import { BODY_TRIAL } from '../bodies/models/agreement';
import { BodyModels } from '../bodies/models/body-models';
import { Cutter } from '../cut-outs/cutter';
import { FrameCopier } from '../frames/frame-copier';
import { FrameIntake } from '../frames/frame-intake';
import { canStream } from '../frames/frame-source';
import { turned } from '../frames/picture';
import { PictureGauge } from '../frames/picture-gauge';
import { HandPipeline } from '../hands/hand-pipeline';
import { HAND_TRIAL } from '../hands/models/agreement';
import { HandModels } from '../hands/models/hand-models';
import { Pipeline } from '../pipeline';
import { FIRST_DEMAND, IDLE_GAP_MS } from '../tracker';
import { JobRouter } from './job-router';
import { HEARTBEAT_MS, post, reportError, reportErrors, type Family, type ToFrameWorker } from './protocol';

const timer = {
  now: () => performance.now(),
  sleep: (ms: number) => new Promise<void>((resolve) => setTimeout(resolve, ms)),
};
const routers = {} as { hands: JobRouter; bodies?: JobRouter };
const models = new HandModels((job) => routers.hands.run(job), timer.now);
const cutter = new Cutter((cutOut) => post({ type: 'cutOut', cutOut }, cutOut.image), timer);
const pipeline = new Pipeline(new HandPipeline(models, timer, reportError), cutter, timer);
/** One holds the frame that the hand models are working on, the other the newest. */
const copiers = [new FrameCopier(), new FrameCopier()];
const gauge = new PictureGauge();
const intake = new FrameIntake(analyse, timer);
let bodyModels: BodyModels | undefined;
let helpers: JobRouter[] = [];
let readingsReported = 0;
let demand = FIRST_DEMAND;

async function analyse(image: VideoFrame | ImageBitmap, stamp: number): Promise<void> {
  if (pipeline.hasNoUseForFrame) return image.close();
  const startedAt = timer.now();
  const copy = await copiers[0].copy(image);
  const picture = turned(copy, (intake.upright.turnsOf(copy) + demand.turns) % 4);
  const frame = { picture, time: stamp };
  const found = await pipeline.analyse(frame);
  if (pipeline.hands.frameInUse === frame) copiers.reverse();
  const { width, height } = picture;
  const sighting = {
    ...found,
    width,
    height,
    picture: gauge.measure(picture),
    readings: models.readings - readingsReported,
    readMs: (bodyModels && found.hands.length === 0 ? bodyModels : models).pace.readMs,
  };
  post({ type: 'analysis', sighting, stamp, busyMs: timer.now() - startedAt });
  readingsReported = models.readings;
  if (demand.mayIdle && pipeline.isEmpty) await timer.sleep(IDLE_GAP_MS);
}

function connect(family: Family, jobs: MessagePort): void {
  const router = new JobRouter(jobs, (news) => post({ ...news, family }), family === 'hands' ? HAND_TRIAL : BODY_TRIAL);
  routers[family] = router;
  if (family === 'hands') post({ type: 'loaded' });
  else
    pipeline.bodies = new BodyPipeline(
      (bodyModels = new BodyModels((job) => router.run(job), timer.now)),
      failBodies,
      cutter,
    );
}

function failBodies(error: unknown): void {
  post({ type: 'bodiesFailed', message: String(error) });
}

if (canStream()) post({ type: 'readsTracks' });

setInterval(() => {
  if ([routers.bodies, ...helpers].some((router) => router?.isHung())) failBodies('The body worker does not answer');
  if (routers.hands?.isHung()) reportError('The model worker does not answer');
  else post({ type: 'heartbeat' });
}, HEARTBEAT_MS);

self.onmessage = reportErrors(async (message: ToFrameWorker) => {
  switch (message.type) {
    case 'connect':
      return connect(message.family, message.jobs);
    case 'offer':
    case 'verdict':
    case 'demote':
      return routers[message.family]?.obey(message);
    case 'helper': {
      const helper = new JobRouter(message.jobs, () => undefined, BODY_TRIAL);
      helpers.push(helper);
      return bodyModels?.addWorker((job) => helper.run(job));
    }
    case 'dropBodies':
      pipeline.bodies = routers.bodies = bodyModels = undefined;
      helpers = [];
      return;
    case 'demand':
      return pipeline.setDemand((demand = message.demand));
    case 'stream':
      return intake.drain(message.frames);
    case 'track':
      return intake.borrow(message.track);
    case 'frame':
      await intake.take(message.image, message.stamp);
      return post({ type: 'ready' });
  }
});
