import { clamp, type Size } from '../../core/math';
import type { Channel, Picture } from './picture';

/** A part of a picture, in its pixels. A negative width reads it from right to left. */
export interface Region extends Size {
  x: number;
  y: number;
}

export interface Pixels extends Size {
  data: Uint8ClampedArray;
}

/** For each pixel along one axis of the result: the source pixel before it, and how far past that it lies, in 256ths. */
function steps(from: number, length: number, count: number, limit: number): { at: Int32Array; past: Int32Array } {
  const [at, past] = [new Int32Array(count), new Int32Array(count)];
  for (let index = 0; index < count; index++) {
    const place = clamp(from + ((index + 0.5) * length) / count - 0.5, 0, limit - 1);
    at[index] = Math.min(place, limit - 2);
    past[index] = (place - at[index]) * 256;
  }
  return { at, past };
}

/** Fills `out` with a region of a frame, as opaque RGBA. Brightness is interpolated; colour is the nearest pixel's. */
export function resample(picture: Picture, region: Region, out: Pixels): void {
  const { bytes, channels } = picture;
  const { data, width } = out;
  const isRgb = picture.encoding === 'rgb';
  const [light, first, second] = isRgb ? [channels[1], channels[0], channels[2]] : channels;
  const halved = Number(!isRgb);
  const columns = steps(region.x, region.width, width, picture.width);
  const rows = steps(region.y, region.height, out.height, picture.height);
  const rowOf = ({ offset, rowBytes }: Channel, row: number): number => offset + row * rowBytes;
  const { pixelBytes: across, rowBytes: down } = light;
  const colourBytes = first.pixelBytes;
  for (let y = 0, at = 0; y < out.height; y++) {
    const [row, below] = [rows.at[y], rows.past[y]];
    const [lightRow, firstRow, secondRow] = [
      rowOf(light, row),
      rowOf(first, row >> halved),
      rowOf(second, row >> halved),
    ];
    for (let x = 0; x < width; x++, at += 4) {
      const column = columns.at[x];
      const right = columns.past[x];
      const corner = lightRow + column * across;
      const top = bytes[corner] * (256 - right) + bytes[corner + across] * right;
      const bottom = bytes[corner + down] * (256 - right) + bytes[corner + down + across] * right;
      const value = (top * (256 - below) + bottom * below) >> 16;
      const a = bytes[firstRow + (column >> halved) * colourBytes];
      const b = bytes[secondRow + (column >> halved) * second.pixelBytes];
      if (isRgb) {
        data[at] = a + value - bytes[corner];
        data[at + 1] = value;
        data[at + 2] = b + value - bytes[corner];
      } else {
        // BT.601 at studio range, in 256ths.
        const luma = 298 * (value - 16) + 128;
        data[at] = (luma + 409 * (b - 128)) >> 8;
        data[at + 1] = (luma - 100 * (a - 128) - 208 * (b - 128)) >> 8;
        data[at + 2] = (luma + 516 * (a - 128)) >> 8;
      }
      data[at + 3] = 255;
    }
  }
}
