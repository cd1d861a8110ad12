// The worker's entry point. It must be a classic worker: LiteRT loads its runtime with importScripts.
import { loadLiteRt } from '@litertjs/core';
import { meanBrightness } from '../geometry/picture';
import { IDLE_GAP_MS } from '../tracker';
import { HandFinder } from './finder';
import { FrameReader } from './frame-reader';
import { compileModels } from './models';
import { HEARTBEAT_MS, type FromWorker, type ToWorker, type WorkerFiles } from './protocol';

const post = (message: FromWorker): void => self.postMessage(message);
const reader = new FrameReader();
let finder: HandFinder;
let mayIdle = false;
let isWorking = false;

async function load({ loaderUrl, runtime, palmModel, landmarkModel }: WorkerFiles): Promise<void> {
  // Emscripten takes its settings from this global, and would send its start-up chatter to console.error.
  Object.assign(self, { Module: { wasmBinary: runtime, printErr: console.debug } });
  // LiteRT would otherwise open a WebGPU device that these models never use.
  Object.defineProperty(navigator, 'gpu', { value: undefined });
  await loadLiteRt(loaderUrl);
  finder = new HandFinder(await compileModels(new Uint8Array(palmModel), new Uint8Array(landmarkModel)));
  setInterval(() => isWorking || post({ type: 'heartbeat' }), HEARTBEAT_MS);
  post({ type: 'loaded' });
}

async function analyse(image: VideoFrame | ImageBitmap, stamp: number): Promise<void> {
  const startedAt = performance.now();
  isWorking = true;
  const picture = await reader.read(image);
  const tracks = await finder.follow(picture, stamp);
  post({
    type: 'analysis',
    hands: tracks.map(({ id, points, world }) => ({ id, points, world })),
    width: picture.width,
    height: picture.height,
    brightness: meanBrightness(picture),
    stamp,
    busyMs: performance.now() - startedAt,
  });
  await finder.scout(picture, stamp);
  isWorking = false;
  if (mayIdle && finder.isEmpty) await new Promise((resolve) => setTimeout(resolve, IDLE_GAP_MS));
}

/** The stream buffers one frame, so each read gives the newest. */
async function drain(frames: ReadableStream<VideoFrame>): Promise<void> {
  const stream = frames.getReader();
  for (let next = await stream.read(); !next.done; next = await stream.read()) {
    await analyse(next.value, next.value.timestamp / 1000);
  }
}

async function handle(message: ToWorker): Promise<void> {
  switch (message.type) {
    case 'load':
      return load(message.files);
    case 'demand':
      finder.wanted = message.demand.hands;
      mayIdle = message.demand.mayIdle;
      return;
    case 'stream':
      return drain(message.frames);
    case 'frame':
      await analyse(message.image, message.stamp);
      return post({ type: 'ready' });
  }
}

self.onmessage = ({ data }: MessageEvent<ToWorker>) => {
  handle(data).catch((error: unknown) => post({ type: 'error', message: String(error) }));
};
