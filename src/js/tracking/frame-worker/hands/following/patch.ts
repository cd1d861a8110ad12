import { clamp, type CameraPoint } from '../../../../core/math';
import type { Picture } from '../../../shared/picture';
import { COARSE_SAMPLES, MAX_SAMPLE_COST, OUTSIDE_COST } from '../tuning';

/** A shift in camera pixels, and how unlike the patch the picture is there: the mean cost of a sample. */
export interface Match extends CameraPoint {
  cost: number;
}

export interface Sweep {
  /** Around the expected shift, in camera pixels. */
  radius: number;
  step: number;
  /** Added to the cost at the full radius, so that of two equal matches the expected one wins. */
  pull: number;
}

/** The colours at a few spots of one picture, which can be found again in a later one in about a millisecond. */
export class Patch {
  private readonly spots: Int32Array;
  private readonly colours: Uint8Array;
  private count = 0;

  constructor(capacity: number) {
    this.spots = new Int32Array(capacity * 2);
    this.colours = new Uint8Array(capacity * 3);
  }

  /** `spots` are x, y pairs. Those outside the picture are left out. */
  take({ bytes, width, height, channels, encoding }: Picture, spots: Float32Array): void {
    this.count = 0;
    for (let at = 0; at < spots.length; at += 2) {
      const x = Math.round(spots[at]);
      const y = Math.round(spots[at + 1]);
      if (!(x >= 0 && y >= 0 && x < width && y < height)) continue;
      this.spots[this.count * 2] = x;
      this.spots[this.count * 2 + 1] = y;
      for (let index = 0; index < 3; index++) {
        const { offset, rowBytes, pixelBytes } = channels[index];
        const halved = encoding === 'yuv' && index > 0 ? 1 : 0;
        this.colours[this.count * 3 + index] = bytes[offset + (y >> halved) * rowBytes + (x >> halved) * pixelBytes];
      }
      this.count++;
    }
  }

  /** The cost of a whole-pixel shift, over the first `samples` spots. It stops early once it cannot beat `ceiling`. */
  cost(picture: Picture, dx: number, dy: number, ceiling = Infinity, samples = this.count): number {
    const { bytes, width, height, channels } = picture;
    const { spots, colours } = this;
    const first = channels[0];
    const second = channels[1];
    const third = channels[2];
    const halved = picture.encoding === 'yuv' ? 1 : 0;
    const count = Math.min(samples, this.count);
    const limit = ceiling * count;
    let sum = 0;
    for (let index = 0; index < count && sum <= limit; index++) {
      const x = spots[index * 2] + dx;
      const y = spots[index * 2 + 1] + dy;
      if (x < 0 || y < 0 || x >= width || y >= height) {
        sum += OUTSIDE_COST;
        continue;
      }
      const a = Math.abs(bytes[first.offset + y * first.rowBytes + x * first.pixelBytes] - colours[index * 3]);
      const b = Math.abs(
        bytes[second.offset + (y >> halved) * second.rowBytes + (x >> halved) * second.pixelBytes] -
          colours[index * 3 + 1],
      );
      const c = Math.abs(
        bytes[third.offset + (y >> halved) * third.rowBytes + (x >> halved) * third.pixelBytes] -
          colours[index * 3 + 2],
      );
      // Doubled, YUV differences are about the size of RGB ones.
      sum += Math.min((a + b + c) << halved, MAX_SAMPLE_COST);
    }
    return count > 0 ? sum / count : Infinity;
  }

  /** The best shift around `expected`: on a coarse grid, then downhill to a fraction of a pixel. */
  find(picture: Picture, expected: CameraPoint, { radius, step, pull }: Sweep, out: Match): Match {
    const rings = Math.ceil(radius / step);
    let bestX = Math.round(expected.x);
    let bestY = Math.round(expected.y);
    let best = this.cost(picture, bestX, bestY, Infinity, COARSE_SAMPLES);
    for (let row = -rings; row <= rings; row++) {
      for (let column = -rings; column <= rings; column++) {
        const remoteness = (row * row + column * column) / (rings * rings);
        if (remoteness > 1) continue;
        const x = Math.round(expected.x + column * step);
        const y = Math.round(expected.y + row * step);
        const toll = pull * Math.sqrt(remoteness);
        const cost = toll + this.cost(picture, x, y, best - toll, COARSE_SAMPLES);
        if (cost >= best) continue;
        best = cost;
        bestX = x;
        bestY = y;
      }
    }
    out.x = bestX;
    out.y = bestY;
    // Two steps wide, to get out of the dip where each finger lies on its neighbour.
    // A second descent starts from the very bottom of that dip, from where the right one is a whole stride away.
    for (let pass = 0; pass < 2; pass++) this.descend(picture, Math.ceil(2 * step), out);
    const { x, y, cost } = out;
    out.x += valley(this.cost(picture, x - 1, y), cost, this.cost(picture, x + 1, y));
    out.y += valley(this.cost(picture, x, y - 1), cost, this.cost(picture, x, y + 1));
    return out;
  }

  private descend(picture: Picture, firstStride: number, out: Match): void {
    out.cost = this.cost(picture, out.x, out.y);
    for (let stride = firstStride, moves = 0; stride >= 1;) {
      const { x, y } = out;
      for (let cell = 0; cell < 9; cell++) {
        const nextX = x + ((cell % 3) - 1) * stride;
        const nextY = y + (Math.floor(cell / 3) - 1) * stride;
        const cost = cell === 4 ? Infinity : this.cost(picture, nextX, nextY, out.cost);
        if (cost >= out.cost) continue;
        out.cost = cost;
        out.x = nextX;
        out.y = nextY;
      }
      if ((out.x === x && out.y === y) || ++moves > 4) stride >>= 1;
    }
  }
}

/** Where between its neighbours a V-shaped cost is lowest, from -0.5 to 0.5. */
function valley(before: number, here: number, after: number): number {
  const depth = Math.max(before, after) - here;
  return depth > 0 ? clamp((before - after) / (2 * depth), -0.5, 0.5) : 0;
}
