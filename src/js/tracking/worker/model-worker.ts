// The entry point of the worker that runs the models. It must be a classic worker: LiteRT loads with importScripts.
import { loadAndCompile, loadLiteRt, Tensor, type CompiledModel } from '@litertjs/core';
import { LANDMARK_INPUT } from '../geometry/crop';
import { post, reportErrors, type Job, type JobResult, type ToModelWorker } from './protocol';

async function run(model: CompiledModel, { pixels, size }: Job): Promise<JobResult> {
  const input = new Tensor(pixels, [1, size, size, 3]);
  const tensors = await model.run(input);
  const outputs = tensors.map((tensor) => tensor.toTypedArray() as Float32Array);
  // Tensors live in wasm memory, which no garbage collector sweeps.
  for (const tensor of [input, ...tensors]) tensor.delete();
  return { pixels, outputs };
}

self.onmessage = reportErrors(async ({ loaderUrl, runtime, palmModel, landmarkModel, jobs }: ToModelWorker) => {
  // Emscripten takes its settings from this global, and would send its start-up chatter to console.error.
  Object.assign(self, { Module: { wasmBinary: runtime, printErr: console.debug } });
  await loadLiteRt(loaderUrl);
  const models = {
    palms: await loadAndCompile(new Uint8Array(palmModel), { accelerator: 'wasm' }),
    landmarks: await loadAndCompile(new Uint8Array(landmarkModel), { accelerator: 'wasm' }),
  };
  // A model's first runs are several times slower than the rest, and should not fall on the first hand.
  for (let round = 0; round < 2; round++) {
    await run(models.landmarks, {
      model: 'landmarks',
      size: LANDMARK_INPUT,
      pixels: new Float32Array(LANDMARK_INPUT ** 2 * 3),
    });
  }
  jobs.onmessage = reportErrors(async (job: Job) => {
    const result = await run(models[job.model], job);
    jobs.postMessage(result, [result.pixels.buffer, ...result.outputs.map(({ buffer }) => buffer as ArrayBuffer)]);
  });
  post({ type: 'loaded' });
});
