import { placeLandmarks, type Crop } from '../geometry/crop';
import { decodePalms, type Palm, type PalmModel } from '../geometry/palms';
import { sampleCrop, type Picture } from '../geometry/picture';
import { LANDMARK_COUNT, type Pose } from '../hand';
import { blankInput, INPUT_SIZES, type Job, type JobResult } from './protocol';

export interface Reading extends Pose {
  /** How sure the model is that the crop holds a hand, 0 to 1. */
  presence: number;
}

/** The models, in the camera's terms. They take one call at a time. */
export class Models {
  /** Each input buffer travels to the model worker and back, so none is ever allocated again. */
  private readonly inputs = {
    look: blankInput('look'),
    glance: blankInput('glance'),
    landmarks: blankInput('landmarks'),
  };

  constructor(private readonly run: (job: Job) => Promise<JobResult>) {}

  async palms(model: PalmModel, picture: Picture, crop: Crop, minLogit: number): Promise<Palm[]> {
    return decodePalms(model, await this.apply(model, picture, crop), crop, minLogit);
  }

  async landmarks(picture: Picture, crop: Crop): Promise<Reading> {
    const [raw, [presence], , world] = await this.apply('landmarks', picture, crop);
    const points = new Float32Array(LANDMARK_COUNT * 3);
    placeLandmarks(raw, crop, points);
    return { presence, points, world };
  }

  private async apply(model: Job['model'], picture: Picture, crop: Crop): Promise<Float32Array[]> {
    sampleCrop(picture, crop, INPUT_SIZES[model], this.inputs[model]);
    const { pixels, outputs } = await this.run({ model, pixels: this.inputs[model] });
    this.inputs[model] = pixels;
    return outputs;
  }
}
