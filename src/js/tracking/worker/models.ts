import { LANDMARK_INPUT, placeLandmarks, type Crop } from '../geometry/crop';
import { decodePalms, PALM_INPUT, type Palm } from '../geometry/palms';
import { sampleCrop, type Picture } from '../geometry/picture';
import { LANDMARK_COUNT, type Pose } from '../hand';
import type { Job, JobResult } from './protocol';

export interface Reading extends Pose {
  /** How sure the model is that the crop holds a hand, 0 to 1. */
  presence: number;
}

/** The two models, in the camera's terms. They take one call at a time. */
export class Models {
  /** Each input buffer travels to the model worker and back, so none is ever allocated again. */
  private readonly inputs = {
    palms: new Float32Array(PALM_INPUT ** 2 * 3),
    landmarks: new Float32Array(LANDMARK_INPUT ** 2 * 3),
  };

  constructor(private readonly run: (job: Job) => Promise<JobResult>) {}

  async palms(picture: Picture, crop: Crop, minLogit: number): Promise<Palm[]> {
    const [boxes, logits] = await this.look('palms', PALM_INPUT, picture, crop);
    return decodePalms(boxes, logits, crop, minLogit);
  }

  async landmarks(picture: Picture, crop: Crop): Promise<Reading> {
    const [raw, [presence], , world] = await this.look('landmarks', LANDMARK_INPUT, picture, crop);
    const points = new Float32Array(LANDMARK_COUNT * 3);
    placeLandmarks(raw, crop, points);
    return { presence, points, world };
  }

  private async look(model: Job['model'], size: number, picture: Picture, crop: Crop): Promise<Float32Array[]> {
    sampleCrop(picture, crop, size, this.inputs[model]);
    const { pixels, outputs } = await this.run({ model, size, pixels: this.inputs[model] });
    this.inputs[model] = pixels;
    return outputs;
  }
}
