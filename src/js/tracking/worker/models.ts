import { loadAndCompile, Tensor, type CompiledModel } from '@litertjs/core';
import { LANDMARK_INPUT, placeLandmarks, type Crop } from '../geometry/crop';
import { decodePalms, PALM_INPUT, type Palm } from '../geometry/palms';
import { sampleCrop, type Picture } from '../geometry/picture';
import { LANDMARK_COUNT, type Landmarks } from '../hand';

export interface Reading {
  /** How sure the model is that the crop holds a hand, 0 to 1. */
  presence: number;
  points: Landmarks;
  world: Landmarks;
}

export interface Models {
  palms(picture: Picture, crop: Crop, minLogit: number): Promise<Palm[]>;
  /** The reading is overwritten by the next call. */
  landmarks(picture: Picture, crop: Crop): Promise<Reading>;
}

/** Needs LiteRT to be loaded. */
export async function compileModels(palmFile: Uint8Array, landmarkFile: Uint8Array): Promise<Models> {
  const runPalms = runner(await loadAndCompile(palmFile, { accelerator: 'wasm' }), PALM_INPUT);
  const runLandmarks = runner(await loadAndCompile(landmarkFile, { accelerator: 'wasm' }), LANDMARK_INPUT);
  const reading: Reading = { presence: 0, points: new Float32Array(LANDMARK_COUNT * 3), world: new Float32Array(0) };
  return {
    async palms(picture, crop, minLogit) {
      const [boxes, logits] = await runPalms(picture, crop);
      return decodePalms(boxes, logits, crop, minLogit);
    },
    async landmarks(picture, crop) {
      const [points, presence, , world] = await runLandmarks(picture, crop);
      placeLandmarks(points, crop, reading.points);
      reading.presence = presence[0];
      reading.world = world;
      return reading;
    },
  };
}

function runner(model: CompiledModel, size: number): (picture: Picture, crop: Crop) => Promise<Float32Array[]> {
  const pixels = new Float32Array(size * size * 3);
  const shape = [1, size, size, 3];
  return async (picture, crop) => {
    sampleCrop(picture, crop, size, pixels);
    const input = new Tensor(pixels, shape);
    const outputs = await model.run(input);
    const values = outputs.map((output) => output.toTypedArray() as Float32Array);
    // Tensors live in wasm memory, which no garbage collector sweeps.
    input.delete();
    for (const output of outputs) output.delete();
    return values;
  };
}
