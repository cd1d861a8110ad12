import { loadAndCompile, Tensor, type CompiledModel } from '@litertjs/core';
import { blankInput, inputShape, type ModelName, type ModelPatches } from '../shared/model-inputs';
import type { Job, JobResult } from '../shared/protocol';

/** The compiled models of one backend. LiteRT must have been loaded. */
export class ModelSet {
  private readonly models = {} as Record<Job['model'], CompiledModel>;

  constructor(private readonly accelerator: 'wasm' | 'webgpu') {}

  /** Compiles each model that is made from this file. */
  async add(patches: ModelPatches['reader'], file: Uint8Array): Promise<void> {
    for (const [model, patch] of Object.entries(patches)) {
      const bytes = Uint8Array.from(file);
      const view = new DataView(bytes.buffer);
      for (const [offset, value] of patch) view.setInt32(offset, value, true);
      await this.compile(model as ModelName, bytes);
    }
  }

  async run({ model, pixels }: Job): Promise<JobResult> {
    const input = new Tensor(pixels, inputShape(model));
    const tensors = await this.models[model].run(input);
    const outputs = (await Promise.all(tensors.map((tensor) => tensor.data()))) as Float32Array[];
    // Tensors live in wasm memory, which no garbage collector sweeps.
    for (const tensor of [input, ...tensors]) tensor.delete();
    return { pixels, outputs };
  }

  private async compile(model: Job['model'], file: Uint8Array): Promise<void> {
    const { accelerator } = this;
    const { options, isFullyAccelerated } = (this.models[model] = await loadAndCompile(file, { accelerator }));
    // A model that is split between the GPU and the CPU pays for every crossing, and is slower than on either.
    if (options.accelerator !== accelerator || (accelerator === 'webgpu' && !isFullyAccelerated))
      throw new Error(`The ${model} model does not compile wholly for ${accelerator}`);
    // A model's first run is several times slower than the rest, and should not fall on the first hand.
    await this.run({ model, pixels: blankInput(model) });
  }
}
