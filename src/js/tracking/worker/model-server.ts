// What every model worker does. They must be classic workers: LiteRT loads with importScripts.
import { getWebGpuDevice, loadAndCompile, loadLiteRt, Tensor, type CompiledModel } from '@litertjs/core';
import {
  blankInput,
  inputShape,
  post,
  reportError,
  reportErrors,
  type Job,
  type JobResult,
  type ToModelWorker,
} from './protocol';

const models = {} as Record<Job['model'], CompiledModel>;
let accelerator: 'wasm' | 'webgpu';

async function run({ model, pixels }: Job): Promise<JobResult> {
  const input = new Tensor(pixels, inputShape(model));
  const tensors = await models[model].run(input);
  const outputs = (await Promise.all(tensors.map((tensor) => tensor.data()))) as Float32Array[];
  // Tensors live in wasm memory, which no garbage collector sweeps.
  for (const tensor of [input, ...tensors]) tensor.delete();
  return { pixels, outputs };
}

async function loadRuntime({ file, loaderUrl, inference }: ToModelWorker & { type: 'runtime' }): Promise<void> {
  // Emscripten takes its settings from this global, and would send its start-up chatter to console.error.
  Object.assign(self, { Module: { wasmBinary: file, printErr: console.debug } });
  accelerator = inference === 'gpu' ? 'webgpu' : 'wasm';
  // LiteRT takes a GPU device whenever it can see one, keeps it, and warns if there is none. Only its user may have one.
  if (inference === 'cpu') {
    Object.defineProperty(navigator, 'gpu', { value: undefined });
    console.warn = console.debug;
  }
  // LiteRT takes an address that does not end in .js, such as a blob's, for a folder.
  await loadLiteRt(loaderUrl.endsWith('.js') ? loaderUrl : `${loaderUrl}#.js`);
  void getWebGpuDevice()?.lost.then(() => reportError('The GPU device was lost'));
}

export async function compile(model: Job['model'], file: Uint8Array): Promise<void> {
  models[model] = await loadAndCompile(file, { accelerator });
  // A model that is split between the GPU and the CPU pays for every crossing, and is slower than on either.
  const { options, isFullyAccelerated } = models[model];
  if (options.accelerator !== accelerator || (accelerator === 'webgpu' && !isFullyAccelerated))
    throw new Error(`The ${model} model does not compile wholly for ${accelerator}`);
  // A model's first run is several times slower than the rest, and should not fall on the first hand.
  await run({ model, pixels: blankInput(model) });
}

/** `compilers` turn a family's two files into its models. Jobs are taken once the reader has come. */
export function serveModels(compilers: Record<'detector' | 'reader', (file: Uint8Array) => Promise<void>>): void {
  async function take(message: ToModelWorker): Promise<void> {
    if (message.type === 'runtime') return loadRuntime(message);
    await compilers[message.type](new Uint8Array(message.file));
    if (message.type !== 'reader') return;
    const { jobs } = message;
    jobs.onmessage = reportErrors(async (job: Job) => {
      const result = await run(job);
      jobs.postMessage(result, [result.pixels.buffer, ...result.outputs.map(({ buffer }) => buffer as ArrayBuffer)]);
    });
    post({ type: 'loaded' });
  }
  let queue = Promise.resolve();
  self.onmessage = reportErrors((message: ToModelWorker) => (queue = queue.then(() => take(message))));
}
