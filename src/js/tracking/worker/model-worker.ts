// The entry point of the worker that runs the models. It must be a classic worker: LiteRT loads with importScripts.
import { getWebGpuDevice, loadAndCompile, loadLiteRt, Tensor, type CompiledModel } from '@litertjs/core';
import { halfSizeModel } from '../models/half-model';
import {
  blankInput,
  INPUT_SIZES,
  post,
  reportError,
  reportErrors,
  type Job,
  type JobResult,
  type ToModelWorker,
} from './protocol';

async function run(models: Record<Job['model'], CompiledModel>, { model, pixels }: Job): Promise<JobResult> {
  const input = new Tensor(pixels, [1, INPUT_SIZES[model], INPUT_SIZES[model], 3]);
  const tensors = await models[model].run(input);
  const outputs = (await Promise.all(tensors.map((tensor) => tensor.data()))) as Float32Array[];
  // Tensors live in wasm memory, which no garbage collector sweeps.
  for (const tensor of [input, ...tensors]) tensor.delete();
  return { pixels, outputs };
}

self.onmessage = reportErrors(
  async ({ loaderUrl, runtime, palmModel, landmarkModel, inference, jobs }: ToModelWorker) => {
    // Emscripten takes its settings from this global, and would send its start-up chatter to console.error.
    Object.assign(self, { Module: { wasmBinary: runtime, printErr: console.debug } });
    // LiteRT takes a GPU device whenever it can see one, and keeps it. Only the engine that uses it may.
    if (inference === 'cpu') {
      Object.defineProperty(navigator, 'gpu', { value: undefined });
      console.warn = console.debug;
    }
    await loadLiteRt(loaderUrl);
    if (inference === 'gpu') void getWebGpuDevice()?.lost.then(() => reportError('The GPU device was lost'));
    const accelerator = inference === 'gpu' ? 'webgpu' : 'wasm';
    async function compile(file: Uint8Array): Promise<CompiledModel> {
      const model = await loadAndCompile(file, { accelerator });
      if (model.options.accelerator !== accelerator) throw new Error(`A model does not compile for ${accelerator}`);
      return model;
    }
    const models = {
      look: await compile(new Uint8Array(palmModel)),
      glance: await compile(halfSizeModel(new Uint8Array(palmModel))),
      landmarks: await compile(new Uint8Array(landmarkModel)),
    };
    // A model's first runs are several times slower than the rest, and should not fall on the first hand.
    for (const model of ['glance', 'landmarks', 'glance', 'landmarks'] as const) {
      await run(models, { model, pixels: blankInput(model) });
    }
    jobs.onmessage = reportErrors(async (job: Job) => {
      const result = await run(models, job);
      jobs.postMessage(result, [result.pixels.buffer, ...result.outputs.map(({ buffer }) => buffer as ArrayBuffer)]);
    });
    post({ type: 'loaded' });
  },
);
