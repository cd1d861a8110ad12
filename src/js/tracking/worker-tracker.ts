import type { Lifetime } from '../core/lifetime';
import { download, fileUrl } from './download';
import { FrameClock } from './frame-clock';
import { frameInterval, pumpFrames, streamFrames } from './frame-source';
import type { Tracker, TrackerEvents } from './tracker';
import { wasmFeatures } from './wasm-features';
import type { FromWorker, ToWorker } from './worker/protocol';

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
  const worker = new Worker(new URL(/* webpackChunkName: "tracker" */ './worker/worker.ts', import.meta.url));
  life.onEnd(() => worker.terminate());
  const send = (message: ToWorker, ...transfer: Transferable[]): void => worker.postMessage(message, transfer);
  let clock: FrameClock;
  let onReady: (() => void) | undefined;

  await new Promise<void>((resolve, reject) => {
    let fail: (error: unknown) => void = reject;
    life.after(START_TIMEOUT_MS, () => reject(new Error('The worker did not start')));
    worker.onerror = (event) => {
      event.preventDefault();
      fail(new Error(event.message || 'The worker could not be loaded'));
    };
    worker.onmessage = ({ data }: MessageEvent<FromWorker>) => {
      if (data.type === 'analysis') {
        const { hands, width, height, brightness } = data;
        const capturedAt = clock.place(data.stamp, performance.now() - data.busyMs);
        events.sighting({ hands, width, height, brightness, capturedAt, skipped: clock.skipped });
      } else if (data.type === 'heartbeat') events.heartbeat();
      else if (data.type === 'ready') onReady?.();
      else if (data.type === 'error') fail(new Error(data.message));
      else {
        fail = events.failure;
        resolve();
      }
    };
    const files = { loaderUrl: fileUrl(`${build}.js`), runtime, palmModel, landmarkModel };
    send({ type: 'load', files }, runtime, palmModel, landmarkModel);
  });

  return {
    setDemand: (demand) => send({ type: 'demand', demand }),
    watch(video, stream) {
      clock = new FrameClock(frameInterval(stream));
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
