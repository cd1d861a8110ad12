// Cuts MediaPipe's models down. Models that share their weights are downloaded as one file, and each gets a small patch.
import { INPUT_HEIGHTS, INPUT_SIZES, type ModelPatches } from '../src/js/tracking/shared/model-inputs';
import { ModelFile } from './model-file';

/** Of the body model's outputs: joints, presence, mask, heatmaps, world. */
const [MASK, HEATMAPS] = [2, 3];
const BODY_INPUT = 256;

/** The body model with only the two outputs that are all convolutions, and so work at any size. */
export function bodyModel(file: Uint8Array): Buffer {
  const model = new ModelFile(file);
  const needed = model.keepOutputs([HEATMAPS, MASK]);
  const cut = Buffer.from(file);
  for (const [offset, value] of model.patch) cut.writeInt32LE(value, offset);
  // Weights that are no longer used become zeros, which cost nothing to download.
  const usedAt = new Set([...needed].map((tensor) => model.dataOf(tensor).start));
  for (const { start, end } of model.tensors.map((_, tensor) => model.dataOf(tensor)))
    if (!usedAt.has(start)) cut.fill(0, start, end);
  return cut;
}

/** `files` are those of tracker-files.js. */
export function modelPatches(files: { name: string; contents: Buffer }[]): Record<'hands' | 'bodies', ModelPatches> {
  const [quickPalms, joints, outline] = ['palm_detection_lite', 'body_heatmaps', 'body_heatmaps'].map(
    (model) => new ModelFile(files.filter(({ name }) => name === `${model}.tflite`)[0].contents),
  );
  quickPalms.scaleInput(INPUT_SIZES.quickPalms / INPUT_SIZES.palms);
  // The heatmaps alone take a third of the whole model's time.
  joints.keepOutputs([0]);
  joints.scaleInput(INPUT_SIZES.joints / BODY_INPUT, INPUT_HEIGHTS.joints / BODY_INPUT);
  outline.scaleInput(INPUT_SIZES.outline / BODY_INPUT, INPUT_HEIGHTS.outline / BODY_INPUT, BODY_INPUT / 2);
  return {
    hands: { detector: { quickPalms: [...quickPalms.patch], palms: [] }, reader: { landmarks: [] } },
    bodies: { detector: { people: [] }, reader: { joints: [...joints.patch], outline: [...outline.patch] } },
  };
}
