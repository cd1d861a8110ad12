import type { Lifetime } from '../../core/lifetime';
import { download } from '../files/download';
import type { FileSource, WorkerName } from '../files/file-source';
import { wasmFeatures } from '../files/wasm-features';
import type { Engine } from '../tracker';
import type { ToFrameWorker, ToModelWorker, ToPage } from './protocol';

/** A GPU may take long to compile its shaders. */
const START_TIMEOUT_MS = 40_000;

export interface Listener {
  life: Lifetime;
  /** For what goes wrong once the worker has loaded. */
  failure(error: unknown): void;
  hear?(message: ToPage): void;
}

/** Starts a worker with its first message, and resolves when it has loaded. It ends with `life`. */
export async function startWorker(
  source: FileSource,
  name: WorkerName,
  [message, ...transfer]: [ToModelWorker | ToFrameWorker, ...Transferable[]],
  { life, failure, hear }: Listener,
): Promise<Worker> {
  const worker = await source.startWorker(name);
  life.onEnd(() => worker.terminate());
  return new Promise((resolve, reject) => {
    let fail: (error: unknown) => void = reject;
    life.onEnd(() => reject(new Error('The worker is no longer wanted')));
    life.after(START_TIMEOUT_MS, () => reject(new Error('A worker did not start')));
    worker.onerror = (event) => {
      event.preventDefault();
      fail(new Error(event.message || 'A worker could not be loaded'));
    };
    worker.onmessage = ({ data }: MessageEvent<ToPage>) => {
      if (data.type === 'error') return fail(new Error(data.message));
      if (data.type !== 'loaded') return hear?.(data);
      fail = failure;
      resolve(worker);
    };
    worker.postMessage(message, transfer);
  });
}

/** Downloads an engine's files and starts a model worker on them. Resolves with the port that takes its jobs. */
export async function startEngine(
  source: FileSource,
  { inference, model }: Engine,
  listener: Listener,
  progress: (share: number) => void = () => undefined,
): Promise<MessagePort> {
  const build = wasmFeatures().relaxedSimd ? 'litert_wasm_internal' : 'litert_wasm_compat_internal';
  const names = [`${build}.wasm`, 'palm_detection_lite.tflite', `hand_landmark_${model}.tflite`, `${build}.js`];
  const [runtime, palmModel, landmarkModel, loader] = await download(source, names, progress, listener.life);
  if (listener.life.ended) throw new Error('The tracker is no longer wanted');
  const { port1: jobs, port2 } = new MessageChannel();
  const message = {
    loaderUrl: source.scriptUrl(`${build}.js`, loader),
    runtime,
    palmModel,
    landmarkModel,
    inference,
    jobs,
  };
  await startWorker(source, 'model-worker', [message, runtime, palmModel, landmarkModel, jobs], listener);
  return port2;
}
