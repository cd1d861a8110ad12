import { modelFiles, type ModelFamily, type ToModelWorker, type ToPage } from '../../shared/protocol';
import type { Backend } from '../../shared/settings';
import { CameraError } from '../camera/problem';
import { download } from '../files/download';
import type { FileSource, WorkerName } from '../files/file-source';
import { runtimeBuild } from '../files/wasm-features';
import type { Listener, Workers } from './workers';

/** A GPU may take long to compile its shaders. */
const START_TIMEOUT_MS = 40_000;

/** The tracker's workers in a browser, with their files from `source`. */
export function browserWorkers(source: FileSource): Workers {
  return {
    cores: navigator.hardwareConcurrency,
    get savesData() {
      return (navigator as { connection?: { saveData?: boolean } }).connection?.saveData === true;
    },
    hasGpu,
    async startFrameWorker(listener) {
      const worker = await startWorker(source, 'frame-worker', () => undefined, listener);
      return (message, ...transfer) => worker.postMessage(message, transfer as Transferable[]);
    },
    async startModelWorker(family, backend, listener, progress) {
      const { port1, port2 } = new MessageChannel();
      await startModelWorker(source, family, backend, port1, listener, progress);
      return port2;
    },
  };
}

/** A software adapter is many times slower than wasm, and even trying it would cost frames. */
async function hasGpu(): Promise<boolean> {
  const adapter = await navigator.gpu?.requestAdapter().catch(console.debug);
  return Boolean(adapter && !adapter.info?.isFallbackAdapter && adapter.info?.architecture !== 'swiftshader');
}

/** Starts a worker, which ends with `life`. It has loaded when `feed` has sent it all that it needs, and it says so. */
async function startWorker(
  source: FileSource,
  name: WorkerName,
  feed: (worker: Worker) => Promise<void> | void,
  { life, failure, hear }: Listener,
): Promise<Worker> {
  const worker = await source.startWorker(name);
  life.onEnd(() => worker.terminate());
  return new Promise((resolve, reject) => {
    let fail: (error: unknown) => void = reject;
    life.onEnd(() => reject(new Error('The worker is no longer wanted')));
    worker.onerror = (event) => {
      event.preventDefault();
      // A script that cannot be fetched gives a bare event.
      fail(event.message ? new Error(event.message) : new CameraError('download', `${name} did not load`));
    };
    worker.onmessage = ({ data }: MessageEvent<ToPage>) => {
      if (data.type === 'error') return fail(new Error(data.message));
      if (data.type !== 'loaded') return hear?.(data);
      fail = failure;
      resolve(worker);
    };
    const startClock = (): void => life.after(START_TIMEOUT_MS, () => reject(new Error('A worker did not start')));
    Promise.resolve(feed(worker)).then(startClock, reject);
  });
}

/** Starts a model worker that takes its jobs from a port. The runtime is set up while the models are still downloading. */
async function startModelWorker(
  source: FileSource,
  family: ModelFamily,
  { inference, model }: Backend,
  jobs: MessagePort,
  listener: Listener,
  progress: (share: number) => void = () => undefined,
): Promise<void> {
  const build = runtimeBuild();
  const files = modelFiles(family, { inference, model });
  const [loader, runtime, ...models] = download(
    source,
    [`${build}.js`, `${build}.wasm`, ...files],
    progress,
    listener.life,
  );
  async function feed(worker: Worker): Promise<void> {
    const send = (message: ToModelWorker, ...ports: MessagePort[]): void =>
      worker.postMessage(message, [message.file, ...ports]);
    send({ type: 'runtime', loaderUrl: source.scriptUrl(`${build}.js`, await loader), file: await runtime, inference });
    if (models.length > 1) send({ type: 'detector', file: await models[0] });
    send({ type: 'reader', file: await models[models.length - 1], jobs }, jobs);
  }
  await startWorker(source, family === 'hands' ? 'model-worker' : 'body-worker', feed, listener);
}
