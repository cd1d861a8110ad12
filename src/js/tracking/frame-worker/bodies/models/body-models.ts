import { clamp } from '../../../../core/math';
import type { BodyPosition } from '../../../shared/body';
import type { Crop } from '../../../shared/crop';
import { blankInput } from '../../../shared/model-inputs';
import type { Picture } from '../../../shared/picture';
import type { Job, JobResult } from '../../../shared/protocol';
import { ReadingTime } from '../../models/reading-time';
import { CROP } from '../tuning';
import { decodeHeatmaps, type BodyReading } from './heatmaps';
import { sampleForDetector, sampleForJoints } from './inputs';
import { decodePeople } from './people';

type Run = (job: Job) => Promise<JobResult>;
type Model = 'people' | 'joints' | 'outline';

/** Where someone is in a picture: logits, in cells that cover the crop and go on below it. */
export interface Mask {
  logits: Float32Array;
  crop: Crop;
}

/** The body models, in the camera's terms. A call is done with its picture at once, and then waits its turn. */
export class BodyModels {
  readonly pace = new ReadingTime();
  /** Input buffers that have come back from the model worker. */
  private readonly spare: Record<Model, Job['pixels'][]> = { people: [], joints: [], outline: [] };
  /** Only the first has the detector. */
  private readonly lanes: { run: Run; queue: Promise<unknown>; jobs: number }[] = [];

  constructor(
    first: Run,
    private readonly now: () => number,
  ) {
    this.addWorker(first);
  }

  get workers(): number {
    return this.lanes.length;
  }

  addWorker(run: Run): void {
    this.lanes.push({ run, queue: Promise.resolve(), jobs: 0 });
  }

  async people(picture: Picture, crop: Crop, known: readonly BodyPosition[] = []): Promise<BodyPosition[]> {
    return decodePeople(
      await this.apply('people', crop, (pixels) => sampleForDetector(picture, crop, known, pixels)),
      crop,
    );
  }

  async joints(picture: Picture, person: BodyPosition, neighbours: readonly BodyPosition[]): Promise<BodyReading> {
    const crop = cropOf(person, CROP.torsos);
    const [heatmaps] = await this.apply('joints', crop, (pixels) =>
      sampleForJoints(picture, crop, person, neighbours, pixels),
    );
    return decodeHeatmaps(heatmaps, crop);
  }

  /** The joints and the mask in one run, which takes half as long again. */
  async outline(
    picture: Picture,
    person: BodyPosition,
    neighbours: readonly BodyPosition[],
  ): Promise<BodyReading & { mask: Mask }> {
    const { x, y, torso } = person;
    const fitting = Math.max(2 * x, 2 * (picture.width - x), y / CROP.shouldersAt) / torso;
    const torsos = clamp(fitting, CROP.closest, CROP.torsos);
    const crop = cropOf(person, torsos);
    const [heatmaps, logits] = await this.apply('outline', crop, (pixels) =>
      sampleForJoints(picture, crop, person, neighbours, pixels),
    );
    return { ...decodeHeatmaps(heatmaps, crop, torsos), mask: { logits, crop } };
  }

  private async apply(model: Model, crop: Crop, sample: (pixels: Float32Array) => void): Promise<Float32Array[]> {
    const pixels = this.spare[model].pop() ?? blankInput(model);
    sample(pixels);
    const [lane] = model === 'people' ? this.lanes : [...this.lanes].sort((a, b) => a.jobs - b.jobs);
    const answer = lane.queue.then(() => this.timed(lane.run, { model, pixels, crop }));
    lane.queue = answer;
    lane.jobs++;
    const result = await answer;
    lane.jobs--;
    this.spare[model].push(result.pixels);
    return result.outputs;
  }

  private async timed(run: Run, job: Job): Promise<JobResult> {
    const startedAt = this.now();
    const result = await run(job);
    if (job.model !== 'people') this.pace.note(this.now() - startedAt);
    return result;
  }
}

/** It is upright and held on the shoulders. MediaPipe's own follows the limbs, and slides onto a neighbour. */
function cropOf({ x, y, torso }: BodyPosition, torsos: number): Crop {
  const side = torsos * torso;
  return { x, y: y + (0.5 - CROP.shouldersAt) * side, side, angle: 0 };
}
