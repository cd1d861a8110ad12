import { ModelFile } from '../../models/tflite';

/** A copy of the palm model's file for an input of half the side, which runs in a quarter of the time. */
export function halfSizeModel(file: Uint8Array): Uint8Array {
  const model = new ModelFile(file);
  model.scaleInput(0.5);
  return model.copy;
}
