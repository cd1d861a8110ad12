import { clamp, type Size } from '../../core/math';
import type { Picture } from './picture';
import { PixelReader } from './pixel-reader';

/** A part of a picture, in its pixels. A negative width reads it from right to left. */
export interface Region extends Size {
  x: number;
  y: number;
}

export interface Pixels extends Size {
  data: Uint8ClampedArray<ArrayBuffer>;
}

/** For each pixel along one axis of the result, its place in the picture. */
function places(from: number, length: number, count: number, limit: number): Float64Array {
  return Float64Array.from({ length: count }, (_, index) =>
    clamp(from + ((index + 0.5) * length) / count - 0.5, 0, limit - 1.001),
  );
}

/** Fills `out` with a region of a frame, as opaque RGBA. */
export function resample(picture: Picture, region: Region, { data, width, height }: Pixels): void {
  const pixel = new PixelReader(picture, 255);
  const columns = places(region.x, region.width, width, picture.width);
  const rows = places(region.y, region.height, height, picture.height);
  for (let row = 0, at = 0; row < height; row++) {
    for (let column = 0; column < width; column++, at += 4) {
      pixel.read(columns[column], rows[row]);
      // Whole numbers, which a clamped array takes much faster than fractions.
      data[at] = (pixel.red + 0.5) | 0;
      data[at + 1] = (pixel.green + 0.5) | 0;
      data[at + 2] = (pixel.blue + 0.5) | 0;
      data[at + 3] = 255;
    }
  }
}
