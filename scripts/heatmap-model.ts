// Cuts MediaPipe's body landmark model down to its heatmaps, at a smaller input. It then runs in a third of the time.
import { HEATMAP_INPUT } from '../src/js/tracking/bodies/models/heatmaps';
import { ModelFile, OPERATOR, SUBGRAPH } from '../src/js/tracking/models/tflite';

const WHOLE_INPUT = 256;
/** Of the model's outputs: joints, presence, mask, heatmaps, world. */
const HEATMAPS = 3;

export function heatmapModel(file: Uint8Array): Uint8Array {
  const model = new ModelFile(file);
  const output = model.ints(model.graph, SUBGRAPH.outputs)[HEATMAPS];
  const needed = new Set([output]);
  const kept: number[] = [];
  for (const operator of [...model.operators].reverse()) {
    if (!model.ints(operator, OPERATOR.outputs).some((tensor) => needed.has(tensor))) continue;
    kept.unshift(operator);
    for (const tensor of model.ints(operator, OPERATOR.inputs)) needed.add(tensor);
  }
  model.scaleInput(HEATMAP_INPUT / WHOLE_INPUT);

  const rewrite = (field: number, values: (slots: number[]) => number[]): void => {
    const slots = model.items(model.graph, field);
    const items = values(slots);
    model.write(slots[0] - 4, items.length);
    items.forEach((item, index) => model.write(slots[index], item));
  };
  // A table is named by its distance from the slot that names it.
  rewrite(SUBGRAPH.operators, (slots) => kept.map((operator, index) => operator - slots[index]));
  rewrite(SUBGRAPH.outputs, () => [output]);

  // Weights that are no longer used become zeros, which cost nothing to download.
  const usedAt = new Set([...needed].map((tensor) => model.dataOf(tensor).start));
  for (const { start, end } of model.tensors.map((_, tensor) => model.dataOf(tensor)))
    if (!usedAt.has(start)) model.copy.fill(0, start, end);
  return model.copy;
}
