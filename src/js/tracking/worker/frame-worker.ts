// The entry point of the worker that takes camera frames. It never waits for a model, so a slow one delays no result.
import { meanBrightness } from '../geometry/picture';
import { IDLE_GAP_MS } from '../tracker';
import { Agenda } from './agenda';
import { FrameCopier } from './frame-copier';
import { Models } from './models';
import { HEARTBEAT_MS, post, reportError, reportErrors, type JobResult, type ToFrameWorker } from './protocol';
import { Reader } from './reader';
import { Roster } from './roster';

/** No run of a model takes this long, even the first on a slow TV. */
const HUNG_MS = 4000;

let jobs: MessagePort;
const models = new Models(
  (job) =>
    new Promise((resolve) => {
      jobs.onmessage = ({ data }: MessageEvent<JobResult>) => resolve(data);
      jobs.postMessage(job, [job.pixels.buffer]);
    }),
);
const roster = new Roster();
const agenda = new Agenda(roster);
const reader = new Reader(models, roster, agenda, () => performance.now());
/** One holds the frame that the models are working on, the other the newest. */
const copiers = [new FrameCopier(), new FrameCopier()];
let isReading = false;
let beatsWhileReading = 0;
let mayIdle = false;

async function analyse(image: VideoFrame | ImageBitmap, stamp: number): Promise<void> {
  const startedAt = performance.now();
  const picture = await copiers[0].copy(image);
  const hands = roster.follow(picture, stamp);
  const { width, height } = picture;
  post({
    type: 'analysis',
    hands,
    width,
    height,
    brightness: meanBrightness(picture),
    stamp,
    busyMs: performance.now() - startedAt,
  });
  const job = isReading ? undefined : reader.work(picture, stamp);
  if (job) {
    isReading = true;
    beatsWhileReading = 0;
    copiers.reverse();
    job.then(() => (isReading = false), reportError);
  }
  if (mayIdle && roster.all.length === 0) await new Promise((resolve) => setTimeout(resolve, IDLE_GAP_MS));
}

/** The stream buffers one frame, so each read gives the newest. */
async function drain(frames: ReadableStream<VideoFrame>): Promise<void> {
  const stream = frames.getReader();
  for (let next = await stream.read(); !next.done; next = await stream.read()) {
    await analyse(next.value, next.value.timestamp / 1000);
  }
}

setInterval(() => {
  if (isReading && ++beatsWhileReading * HEARTBEAT_MS > HUNG_MS) reportError('The model worker does not answer');
  else post({ type: 'heartbeat' });
}, HEARTBEAT_MS);

self.onmessage = reportErrors(async (message: ToFrameWorker) => {
  switch (message.type) {
    case 'connect':
      jobs = message.jobs;
      return post({ type: 'loaded' });
    case 'demand':
      ({ hands: roster.wanted, presses: agenda.needsPresses, mayIdle } = message.demand);
      return;
    case 'stream':
      return drain(message.frames);
    case 'frame':
      await analyse(message.image, message.stamp);
      return post({ type: 'ready' });
  }
});
