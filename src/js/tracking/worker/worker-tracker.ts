import type { Lifetime } from '../../core/lifetime';
import type { FileSource } from '../files/file-source';
import { wasmFeatures } from '../files/wasm-features';
import { FrameClock } from '../frames/frame-clock';
import { lendTrack, pumpFrames, streamFrames } from '../frames/frame-source';
import { FIRST_ENGINE, type Tracker, type TrackerEvents, type Wishes } from '../tracker';
import { BodyEngine } from './body-engine';
import { EngineUpgrades } from './engine-upgrades';
import type { ToFrameWorker, ToPage } from './protocol';
import { startEngine, startWorker } from './worker-link';

export function canRunWorker(): boolean {
  return typeof Worker === 'function' && typeof OffscreenCanvas === 'function' && wasmFeatures().simd;
}

/** The page's side of the worker tracker. */
export async function loadWorkerTracker(
  source: FileSource,
  wishes: Wishes,
  events: TrackerEvents,
  life: Lifetime,
): Promise<Tracker> {
  const { failure } = events;
  const clock = new FrameClock();
  const send = (message: ToFrameWorker, ...transfer: Transferable[]): void =>
    frameWorker.postMessage(message, transfer);
  const upgrades = new EngineUpgrades(source, 'hands', wishes, send, events.engine, life);
  const bodies = new BodyEngine(source, wishes, send, events.arms, life);
  let workerReadsTracks = false;
  let onReady: (() => void) | undefined;

  function hear(message: ToPage): void {
    if (message.type === 'heartbeat') events.heartbeat();
    else if (message.type === 'ready') onReady?.();
    else if (message.type === 'readsTracks') workerReadsTracks = true;
    else if (message.type === 'cutOut') events.cutOut(message.cutOut);
    else if (message.type === 'analysis') {
      const capturedAt = clock.place(message.stamp, performance.now() - message.busyMs);
      events.sighting({ ...message.sighting, capturedAt });
    }
    upgrades.hear(message);
    bodies.hear(message);
  }

  const { port1, port2: jobs } = new MessageChannel();
  const connect = (worker: Worker): void =>
    worker.postMessage({ type: 'connect', family: 'hands', jobs } satisfies ToFrameWorker, [jobs]);
  const [, frameWorker] = await Promise.all([
    startEngine(source, 'hands', FIRST_ENGINE, port1, { life, failure }, events.progress),
    startWorker(source, 'frame-worker', connect, { life, failure, hear }),
  ]);
  events.engine(FIRST_ENGINE);

  return {
    setDemand(demand) {
      upgrades.setDemand(demand);
      bodies.setDemand(demand);
      send({ type: 'demand', demand });
    },
    watch(video, stream) {
      const [track] = stream.getVideoTracks();
      const frames = streamFrames(track);
      if (frames) send({ type: 'stream', frames }, frames);
      else {
        if (workerReadsTracks) lendTrack(track, (twin) => send({ type: 'track', track: twin }, twin));
        onReady = pumpFrames(video, life, (image, stamp) => send({ type: 'frame', image, stamp }, image), failure);
      }
      void upgrades.run();
    },
  };
}
