import { clamp, type CameraPoint } from '../../../core/math';
import type { BodyPosition } from '../../shared/body';
import type { Picture } from '../../shared/picture';
import { PixelReader } from '../../shared/pixel-reader';
import { TRUNK } from './tuning';

const [COLUMNS, ROWS] = [2 * TRUNK.side + 1, TRUNK.up + TRUNK.down + 1];

/** The look of someone's head and chest in one frame, by which they are found in the next without any model. */
export class TrunkPatch {
  private readonly colours: Float32Array;

  constructor(
    picture: Picture,
    private readonly place: BodyPosition,
  ) {
    this.colours = sampleGrid(picture, place, 0);
  }

  /** How far it has moved. Undefined if nothing looks like it. */
  shiftIn(picture: Picture): CameraPoint | undefined {
    const { reach } = TRUNK;
    const around = sampleGrid(picture, this.place, reach);
    const width = 2 * reach + 1;
    const costs = Array.from({ length: width * width }, (_, at) => {
      const [across, down] = [at % width, Math.floor(at / width)];
      // Of places that look the same, as on a plain top, the nearest wins.
      return (
        this.differenceAt(around, across, down) *
        (1 + (TRUNK.inertia * Math.hypot(across - reach, down - reach)) / reach)
      );
    });
    const least = Math.min(...costs);
    const best = costs.indexOf(least);
    const [across, down] = [best % width, Math.floor(best / width)];
    if (least > TRUNK.unlike * Math.max(...costs) || [across, down].some((at) => at % (width - 1) === 0))
      return undefined;
    const between = (stride: number): number => {
      const [before, after] = [costs[best - stride], costs[best + stride]];
      return (before - after) / (2 * (Math.max(before, after) - least) || 1);
    };
    const step = TRUNK.step * this.place.torso;
    return { x: (across - reach + between(1)) * step, y: (down - reach + between(width)) * step };
  }

  private differenceAt(around: Float32Array, across: number, down: number): number {
    const { colours } = this;
    let sum = 0;
    for (let row = 0, own = 0; row < ROWS; row++) {
      let other = 3 * ((row + down) * (COLUMNS + 2 * TRUNK.reach) + across);
      for (let part = 0; part < 3 * COLUMNS; part++) sum += Math.abs(colours[own++] - around[other++]);
    }
    return sum;
  }
}

/** The patch's grid, with `border` more steps on every side. */
function sampleGrid(picture: Picture, { x, y, torso }: BodyPosition, border: number): Float32Array {
  const [pixel, step] = [new PixelReader(picture, 1), TRUNK.step * torso];
  const colours = new Float32Array(3 * (COLUMNS + 2 * border) * (ROWS + 2 * border));
  let at = 0;
  for (let row = -TRUNK.up - border; row <= TRUNK.down + border; row++) {
    for (let column = -TRUNK.side - border; column <= TRUNK.side + border; column++) {
      pixel.read(clamp(x + column * step, 0, picture.width - 2), clamp(y + row * step, 0, picture.height - 2));
      colours[at++] = pixel.red;
      colours[at++] = pixel.green;
      colours[at++] = pixel.blue;
    }
  }
  return colours;
}
