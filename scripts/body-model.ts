// Cuts MediaPipe's body landmark model down to the two outputs that are all convolutions, and so work at any size.
import { ModelFile } from '../src/js/tracking/models/tflite';

/** Of the model's outputs: joints, presence, mask, heatmaps, world. */
const [MASK, HEATMAPS] = [2, 3];

export function bodyModel(file: Uint8Array): Uint8Array {
  const model = new ModelFile(file);
  const needed = model.keepOutputs([HEATMAPS, MASK]);
  // Weights that are no longer used become zeros, which cost nothing to download.
  const usedAt = new Set([...needed].map((tensor) => model.dataOf(tensor).start));
  for (const { start, end } of model.tensors.map((_, tensor) => model.dataOf(tensor)))
    if (!usedAt.has(start)) model.copy.fill(0, start, end);
  return model.copy;
}
