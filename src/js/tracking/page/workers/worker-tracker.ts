import type { Lifetime } from '../../../core/lifetime';
import { streamFrames } from '../../shared/frame-stream';
import type { ToPage } from '../../shared/protocol';
import { FIRST_BACKEND } from '../../shared/settings';
import { wasmFeatures } from '../files/wasm-features';
import { FrameClock } from '../frame-clock';
import { lendTrack, pumpFrames } from '../frame-source';
import type { Tracker, TrackerEvents } from '../tracker';
import { BackendUpgrades } from './backend-upgrades';
import { BodyLoader } from './body-loader';
import type { Send, TrackerParts } from './workers';

export interface WorkerTracker extends Tracker {
  /** Tracks frames that come as a stream, as `watch` has them do where it can. */
  read(frames: ReadableStream<VideoFrame>): void;
}

export function canRunWorker(): boolean {
  return typeof Worker === 'function' && typeof OffscreenCanvas === 'function' && wasmFeatures().simd;
}

/** The page's side of the worker tracker. */
export async function loadWorkerTracker(
  parts: TrackerParts,
  events: TrackerEvents,
  life: Lifetime,
): Promise<WorkerTracker> {
  const { timer, workers } = parts;
  const { failure } = events;
  const clock = new FrameClock();
  const send: Send = (...all) => sendToWorker(...all);
  const upgrades = parts.isBodiesOnly ? undefined : new BackendUpgrades(parts, 'hands', send, events.backend, life);
  const bodies = new BodyLoader(parts, send, events.arms, life);
  let workerReadsTracks = false;
  let onReady: (() => void) | undefined;

  function hear(message: ToPage): void {
    if (message.type === 'heartbeat') events.heartbeat();
    else if (message.type === 'ready') onReady?.();
    else if (message.type === 'readsTracks') workerReadsTracks = true;
    else if (message.type === 'cutOut') events.cutOut(message.cutOut);
    else if (message.type === 'analysis') {
      const capturedAt = clock.place(message.stamp, timer.now() - message.busyMs);
      events.result({ ...message.result, capturedAt });
    }
    upgrades?.hear(message);
    bodies.hear(message);
  }

  function read(frames: ReadableStream<VideoFrame>): void {
    send({ type: 'stream', frames }, frames);
    void upgrades?.run();
  }

  const [jobs, sendToWorker] = await Promise.all([
    workers.startModelWorker(upgrades ? 'hands' : 'bodies', FIRST_BACKEND, { life, failure }, events.progress),
    workers.startFrameWorker({ life, failure, hear }),
  ]);
  if (upgrades) send({ type: 'connect', family: 'hands', jobs }, jobs);
  else bodies.adopt(jobs, failure);
  events.backend(FIRST_BACKEND);

  return {
    read,
    configure(settings) {
      upgrades?.configure(settings);
      bodies.configure(settings);
      send({ type: 'settings', settings });
    },
    restore: (players) => send({ type: 'restore', players }),
    watch(video, stream) {
      const [track] = stream.getVideoTracks();
      const frames = streamFrames(track);
      if (frames) return read(frames);
      if (workerReadsTracks) lendTrack(track, (twin) => send({ type: 'track', track: twin }, twin));
      onReady = pumpFrames(video, life, (stamp) =>
        createImageBitmap(video).then(
          (image) => (life.ended ? image.close() : send({ type: 'frame', image, stamp }, image)),
          failure,
        ),
      );
      void upgrades?.run();
    },
  };
}
