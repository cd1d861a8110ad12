import type { Picture } from '../../frames/picture';
import type { Crop } from '../../models/crop';
import { gainFor, sampleCrop } from '../../models/sampling';
import { blankInput, INPUT_SIZES, type Job, type JobResult } from '../../worker/protocol';
import type { Stance } from '../body';
import { CROP_IN_TORSOS, decodeHeatmaps, type BodyReading } from './heatmaps';
import { decodePeople } from './people';

/** The body models, in the camera's terms. A call is done with its picture at once, and then waits its turn. */
export class BodyModels {
  /** Input buffers that have come back from the model worker. */
  private readonly spare: Record<'people' | 'joints', Job['pixels'][]> = { people: [], joints: [] };
  private queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly run: (job: Job) => Promise<JobResult>) {}

  async people(picture: Picture, crop: Crop): Promise<Stance[]> {
    return decodePeople(await this.apply('people', picture, crop), crop);
  }

  /** The crop is upright and held on the shoulders. MediaPipe's own follows the limbs, and slides onto a neighbour. */
  async joints(picture: Picture, { x, y, torso }: Stance): Promise<BodyReading> {
    const crop = { x, y, side: CROP_IN_TORSOS * torso, angle: 0 };
    const [heatmaps] = await this.apply('joints', picture, crop);
    return decodeHeatmaps(heatmaps, crop);
  }

  private async apply(model: 'people' | 'joints', picture: Picture, crop: Crop): Promise<Float32Array[]> {
    const pixels = this.spare[model].pop() ?? blankInput(model);
    sampleCrop(picture, crop, INPUT_SIZES[model], pixels, gainFor(picture, crop));
    // The detector's black is -1.
    if (model === 'people') for (let at = 0; at < pixels.length; at++) pixels[at] = 2 * pixels[at] - 1;
    const answer = this.queue.then(() => this.run({ model, pixels }));
    this.queue = answer;
    const result = await answer;
    this.spare[model].push(result.pixels);
    return result.outputs;
  }
}
