import type { Crop } from '../../../shared/crop';
import { LANDMARK_COUNT, type HandPose } from '../../../shared/landmarks';
import { blankInput, INPUT_SIZES } from '../../../shared/model-inputs';
import type { Picture } from '../../../shared/picture';
import type { Job, JobResult } from '../../../shared/protocol';
import { ReadingTime } from '../../models/reading-time';
import { gainFor, sampleCrop } from '../../models/sampling';
import { placeLandmarks } from './hand-crop';
import { decodePalms, type Palm, type PalmModel } from './palms';

export interface Reading extends HandPose {
  /** How sure the model is that the crop holds a hand, 0 to 1. */
  presence: number;
}

/** The models, in the camera's terms. They take one call at a time. */
export class HandModels {
  /** Each input buffer travels to the model worker and back, so none is ever allocated again. */
  private readonly inputs = {
    palms: blankInput('palms'),
    quickPalms: blankInput('quickPalms'),
    landmarks: blankInput('landmarks'),
  };

  /** Runs of the landmark model so far. */
  readings = 0;
  readonly pace = new ReadingTime();

  constructor(
    private readonly run: (job: Job) => Promise<JobResult>,
    private readonly now: () => number,
  ) {}

  async palms(model: PalmModel, picture: Picture, crop: Crop, minLogit: number): Promise<Palm[]> {
    return decodePalms(model, await this.apply(model, picture, crop), crop, minLogit);
  }

  async landmarks(picture: Picture, crop: Crop): Promise<Reading> {
    const startedAt = this.now();
    const [raw, [presence], , world] = await this.apply('landmarks', picture, crop);
    this.pace.note(this.now() - startedAt);
    this.readings++;
    const points = new Float32Array(LANDMARK_COUNT * 3);
    placeLandmarks(raw, crop, points);
    return { presence, points, world };
  }

  private async apply(model: PalmModel | 'landmarks', picture: Picture, crop: Crop): Promise<Float32Array[]> {
    sampleCrop(picture, crop, INPUT_SIZES[model], this.inputs[model], gainFor(picture, crop));
    const { pixels, outputs } = await this.run({ model, pixels: this.inputs[model], crop });
    this.inputs[model] = pixels;
    return outputs;
  }
}
