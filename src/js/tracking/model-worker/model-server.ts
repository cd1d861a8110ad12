// What every model worker does. They must be classic workers: LiteRT loads with importScripts.
import { getWebGpuDevice, loadLiteRt } from '@litertjs/core';
import type { ModelPatches } from '../shared/model-inputs';
import { post, reportError, reportErrors, type Job, type ToModelWorker } from '../shared/protocol';
import { ModelSet } from './model-set';

async function loadRuntime({ file, loaderUrl, inference }: ToModelWorker & { type: 'runtime' }): Promise<ModelSet> {
  // Emscripten takes its settings from this global, and would send its start-up chatter to console.error.
  Object.assign(self, { Module: { wasmBinary: file, printErr: console.debug } });
  // LiteRT takes a GPU device whenever it can see one, keeps it, and warns if there is none. Only its user may have one.
  if (inference === 'cpu') {
    Object.defineProperty(navigator, 'gpu', { value: undefined });
    console.warn = console.debug;
  }
  // LiteRT takes an address that does not end in .js, such as a blob's, for a folder.
  await loadLiteRt(loaderUrl.endsWith('.js') ? loaderUrl : `${loaderUrl}#.js`);
  void getWebGpuDevice()?.lost.then(() => reportError('The GPU device was lost'));
  return new ModelSet(inference === 'gpu' ? 'webgpu' : 'wasm');
}

/** Jobs are taken once the reader has come. */
export function serveModels(patches: ModelPatches): void {
  let models: ModelSet;
  async function take(message: ToModelWorker): Promise<void> {
    if (message.type === 'runtime') return void (models = await loadRuntime(message));
    await models.add(patches[message.type], new Uint8Array(message.file));
    if (message.type !== 'reader') return;
    const { jobs } = message;
    jobs.onmessage = reportErrors(async (job: Job) => {
      const result = await models.run(job);
      jobs.postMessage(result, [result.pixels.buffer, ...result.outputs.map(({ buffer }) => buffer as ArrayBuffer)]);
    });
    post({ type: 'loaded' });
  }
  let queue = Promise.resolve();
  self.onmessage = reportErrors((message: ToModelWorker) => (queue = queue.then(() => take(message))));
}
