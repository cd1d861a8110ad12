// The two ways in which the body model is run, both made from its one file.
import { ModelFile } from '../../models/tflite';
import { HEATMAP_INPUT } from './heatmaps';

const WHOLE_INPUT = 256;
/** The joints' square, carried on down to the feet. With the legs cut off, the mask loses the hips too. */
export const OUTLINE_INPUT = { width: HEATMAP_INPUT, height: 256 };
/** The mask's last stage only sharpens it, and costs a quarter as much without being enlarged first. */
export const MASK = { width: OUTLINE_INPUT.width / 2, height: OUTLINE_INPUT.height / 2 };

/** Gives heatmaps, in a third of the whole model's time. */
export function jointsModel(file: Uint8Array): Uint8Array {
  const model = new ModelFile(file);
  model.keepOutputs([0]);
  model.scaleInput(HEATMAP_INPUT / WHOLE_INPUT);
  return model.copy;
}

/** Gives heatmaps, whose upper rows are those of `jointsModel`, and a mask. */
export function outlineModel(file: Uint8Array): Uint8Array {
  const model = new ModelFile(file);
  model.scaleInput(OUTLINE_INPUT.width / WHOLE_INPUT, OUTLINE_INPUT.height / WHOLE_INPUT, WHOLE_INPUT / 2);
  return model.copy;
}
