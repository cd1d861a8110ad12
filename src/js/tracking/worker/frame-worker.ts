// The entry point of the worker that takes camera frames through the pipeline.
import { FrameCopier } from '../frames/frame-copier';
import { meanBrightness } from '../frames/picture';
import { Models } from '../models/models';
import { Pipeline } from '../pipeline';
import { IDLE_GAP_MS } from '../tracker';
import { HEARTBEAT_MS, post, reportError, reportErrors, type JobResult, type ToFrameWorker } from './protocol';

/** No run of a model takes this long, even the first on a slow TV. */
const HUNG_MS = 4000;

const timer = {
  now: () => performance.now(),
  sleep: (ms: number) => new Promise<void>((resolve) => setTimeout(resolve, ms)),
};
let jobs: MessagePort;
let beatsSinceJob: number | undefined;
const models = new Models(async (job) => {
  beatsSinceJob = 0;
  jobs.postMessage(job, [job.pixels.buffer]);
  const { data } = await new Promise<MessageEvent<JobResult>>((resolve) => (jobs.onmessage = resolve));
  beatsSinceJob = undefined;
  return data;
}, timer.now);
const pipeline = new Pipeline(models, timer, reportError);
/** One holds the frame that the models are working on, the other the newest. */
const copiers = [new FrameCopier(), new FrameCopier()];
let readingsReported = 0;
let mayIdle = false;

async function analyse(image: VideoFrame | ImageBitmap, stamp: number): Promise<void> {
  const startedAt = timer.now();
  const picture = await copiers[0].copy(image);
  const frame = { picture, time: stamp };
  const hands = await pipeline.analyse(frame);
  if (pipeline.frameInUse === frame) copiers.reverse();
  post({
    type: 'analysis',
    hands,
    width: picture.width,
    height: picture.height,
    brightness: meanBrightness(picture),
    readings: models.readings - readingsReported,
    stamp,
    busyMs: timer.now() - startedAt,
  });
  readingsReported = models.readings;
  if (mayIdle && pipeline.chooser.tracks.length === 0) await timer.sleep(IDLE_GAP_MS);
}

/** The stream buffers one frame, so each read gives the newest. */
async function drain(frames: ReadableStream<VideoFrame>): Promise<void> {
  const stream = frames.getReader();
  for (let next = await stream.read(); !next.done; next = await stream.read()) {
    await analyse(next.value, next.value.timestamp / 1000);
  }
}

setInterval(() => {
  if (beatsSinceJob !== undefined && ++beatsSinceJob * HEARTBEAT_MS > HUNG_MS)
    reportError('The model worker does not answer');
  else post({ type: 'heartbeat' });
}, HEARTBEAT_MS);

self.onmessage = reportErrors(async (message: ToFrameWorker) => {
  switch (message.type) {
    case 'connect':
      jobs = message.jobs;
      return post({ type: 'loaded' });
    case 'demand':
      ({ hands: pipeline.chooser.wanted, mayIdle } = message.demand);
      return;
    case 'stream':
      return drain(message.frames);
    case 'frame':
      await analyse(message.image, message.stamp);
      return post({ type: 'ready' });
  }
});
