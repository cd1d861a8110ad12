// The entry point of the worker that takes camera frames through the pipeline.
import { FrameCopier } from '../frames/frame-copier';
import { turned } from '../frames/picture';
import { PictureGauge } from '../frames/picture-gauge';
import { HandModels } from '../hands/models/hand-models';
import { HandPipeline } from '../hands/hand-pipeline';
import { FIRST_DEMAND, IDLE_GAP_MS } from '../tracker';
import { JobRouter } from './job-router';
import { HEARTBEAT_MS, post, reportError, reportErrors, type ToFrameWorker } from './protocol';

/** No run of a model takes this long, even the first on a slow TV. */
const HUNG_MS = 4000;

const timer = {
  now: () => performance.now(),
  sleep: (ms: number) => new Promise<void>((resolve) => setTimeout(resolve, ms)),
};
let router: JobRouter;
let beatsSinceJob: number | undefined;
const models = new HandModels(async (job) => {
  beatsSinceJob = 0;
  const result = await router.run(job);
  beatsSinceJob = undefined;
  return result;
}, timer.now);
const pipeline = new HandPipeline(models, timer, reportError);
/** One holds the frame that the models are working on, the other the newest. */
const copiers = [new FrameCopier(), new FrameCopier()];
const gauge = new PictureGauge();
let readingsReported = 0;
let demand = FIRST_DEMAND;

async function analyse(image: VideoFrame | ImageBitmap, stamp: number): Promise<void> {
  const startedAt = timer.now();
  const picture = turned(await copiers[0].copy(image), demand.turns);
  const frame = { picture, time: stamp };
  const hands = await pipeline.analyse(frame);
  if (pipeline.frameInUse === frame) copiers.reverse();
  const { width, height } = picture;
  const sighting = {
    hands,
    width,
    height,
    picture: gauge.measure(picture),
    readings: models.readings - readingsReported,
  };
  post({ type: 'analysis', sighting, readMs: models.readMs, stamp, busyMs: timer.now() - startedAt });
  readingsReported = models.readings;
  if (demand.mayIdle && pipeline.chooser.tracks.length === 0) await timer.sleep(IDLE_GAP_MS);
}

/** The stream buffers one frame, so each read gives the newest. */
async function drain(frames: ReadableStream<VideoFrame>): Promise<void> {
  const stream = frames.getReader();
  for (let next = await stream.read(); !next.done; next = await stream.read()) {
    await analyse(next.value, next.value.timestamp / 1000);
  }
}

setInterval(() => {
  if (beatsSinceJob !== undefined && !router.isUpgraded && ++beatsSinceJob * HEARTBEAT_MS > HUNG_MS)
    reportError('The model worker does not answer');
  else post({ type: 'heartbeat' });
}, HEARTBEAT_MS);

self.onmessage = reportErrors(async (message: ToFrameWorker) => {
  switch (message.type) {
    case 'connect':
      router = new JobRouter(message.jobs, post);
      return post({ type: 'loaded' });
    case 'offer':
      return router.takeOffer(message.jobs, message.isForced);
    case 'verdict':
      return router.takeVerdict(message.isTaken);
    case 'demote':
      return router.demote();
    case 'demand':
      if (message.demand.turns !== demand.turns) pipeline.chooser.clear();
      demand = message.demand;
      Object.assign(pipeline.chooser, { wanted: demand.hands, guests: demand.guests });
      return;
    case 'stream':
      return drain(message.frames);
    case 'frame':
      await analyse(message.image, message.stamp);
      return post({ type: 'ready' });
  }
});
