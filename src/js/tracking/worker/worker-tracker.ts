import type { Lifetime } from '../../core/lifetime';
import { download, fileUrl } from '../files/download';
import { FrameClock } from '../frames/frame-clock';
import { pumpFrames, streamFrames } from '../frames/frame-source';
import type { Tracker, TrackerEvents } from '../tracker';
import { wasmFeatures } from '../files/wasm-features';
import type { ToFrameWorker, ToModelWorker, ToPage } from './protocol';

const START_TIMEOUT_MS = 20_000;

export function canRunWorker(): boolean {
  return typeof Worker === 'function' && typeof OffscreenCanvas === 'function' && wasmFeatures().simd;
}

/** The page's side of the worker tracker. */
export async function loadWorkerTracker(events: TrackerEvents, life: Lifetime): Promise<Tracker> {
  const build = wasmFeatures().relaxedSimd ? 'litert_wasm_internal' : 'litert_wasm_compat_internal';
  const [runtime, palmModel, landmarkModel] = await download(
    [`${build}.wasm`, 'palm_detection_lite.tflite', 'hand_landmark_lite.tflite', `${build}.js`],
    events.progress,
    life,
  );
  if (life.ended) throw new Error('The tracker is no longer wanted');
  const clock = new FrameClock();
  let onReady: (() => void) | undefined;

  function start(worker: Worker, message: ToModelWorker | ToFrameWorker, transfer: Transferable[]): Promise<void> {
    life.onEnd(() => worker.terminate());
    return new Promise((resolve, reject) => {
      let fail: (error: unknown) => void = reject;
      life.after(START_TIMEOUT_MS, () => reject(new Error('A worker did not start')));
      worker.onerror = (event) => {
        event.preventDefault();
        fail(new Error(event.message || 'A worker could not be loaded'));
      };
      worker.onmessage = ({ data }: MessageEvent<ToPage>) => {
        if (data.type === 'analysis') {
          const { hands, width, height, brightness, readings } = data;
          const capturedAt = clock.place(data.stamp, performance.now() - data.busyMs);
          events.sighting({ hands, width, height, brightness, readings, capturedAt });
        } else if (data.type === 'heartbeat') events.heartbeat();
        else if (data.type === 'ready') onReady?.();
        else if (data.type === 'error') fail(new Error(data.message));
        else {
          fail = events.failure;
          resolve();
        }
      };
      worker.postMessage(message, transfer);
    });
  }

  const { port1, port2 } = new MessageChannel();
  await start(
    new Worker(new URL(/* webpackChunkName: "model-worker" */ './model-worker.ts', import.meta.url)),
    { loaderUrl: fileUrl(`${build}.js`), runtime, palmModel, landmarkModel, jobs: port1 },
    [runtime, palmModel, landmarkModel, port1],
  );
  const frameWorker = new Worker(new URL(/* webpackChunkName: "frame-worker" */ './frame-worker.ts', import.meta.url));
  await start(frameWorker, { type: 'connect', jobs: port2 }, [port2]);
  const send = (message: ToFrameWorker, ...transfer: Transferable[]): void =>
    frameWorker.postMessage(message, transfer);

  return {
    setDemand: (demand) => send({ type: 'demand', demand }),
    watch(video, stream) {
      const frames = streamFrames(stream);
      if (frames) send({ type: 'stream', frames }, frames);
      else
        onReady = pumpFrames(
          video,
          life,
          (image, stamp) => send({ type: 'frame', image, stamp }, image),
          events.failure,
        );
    },
  };
}
