// From a frame's own bytes to a model's input.
import { clamp } from '../../../core/math';
import { brightnessOf, lumaAt, type Picture } from '../../shared/picture';
import { PixelReader } from '../../shared/pixel-reader';
import type { Crop } from '../../shared/crop';

/** A crop with a mean below `dark` is brightened, and the darkest beyond it. Brightening a fair picture does harm. */
const EXPOSURE = { dark: 0.33, eagerness: 1.3, most: 5 };
/** Gain brings up the grain too. It is smoothed once more from each of these gains on. */
const GRAINY_GAINS = [1.8, 3];
const GRID = 12;

/**
 * Fills a model's input, `size` wide, with the crop, as RGB from 0 to 1, black outside the frame. A tall one goes on below it.
 * Reading only these pixels is several times cheaper than converting the frame and drawing it on a canvas.
 */
export function sampleCrop(picture: Picture, crop: Crop, size: number, out: Float32Array, gain = 1): void {
  const { width, height } = picture;
  const pixel = new PixelReader(picture, gain);
  const stepX = (Math.cos(crop.angle) * crop.side) / size;
  const stepY = (Math.sin(crop.angle) * crop.side) / size;
  const half = (size - 1) / 2;
  let at = 0;
  for (let row = 0; at < out.length; row++) {
    let x = crop.x - 0.5 - half * stepX - (row - half) * stepY;
    let y = crop.y - 0.5 - half * stepY + (row - half) * stepX;
    for (let column = 0; column < size; column++, x += stepX, y += stepY, at += 3) {
      if (x >= 0 && y >= 0 && x < width - 1 && y < height - 1) {
        pixel.read(x, y);
        out[at] = unit(pixel.red);
        out[at + 1] = unit(pixel.green);
        out[at + 2] = unit(pixel.blue);
      } else out[at] = out[at + 1] = out[at + 2] = 0;
    }
  }
  for (const grainy of GRAINY_GAINS) {
    if (gain < grainy) break;
    soften(out, 3);
    soften(out, 3 * size);
  }
}

/** The gain that a crop needs, from a coarse grid over it. */
export function gainFor(picture: Picture, { x, y, side }: Crop): number {
  let sum = 0;
  let count = 0;
  for (let cell = 0; cell < GRID * GRID; cell++) {
    const column = Math.floor(x + (((cell % GRID) + 0.5) / GRID - 0.5) * side);
    const row = Math.floor(y + ((Math.floor(cell / GRID) + 0.5) / GRID - 0.5) * side);
    if (!(column >= 0 && row >= 0 && column < picture.width && row < picture.height)) continue;
    sum += lumaAt(picture, column, row);
    count++;
  }
  const mean = brightnessOf(picture, sum / count);
  return count > 0 ? clamp((EXPOSURE.dark / Math.max(mean, 0.01)) ** EXPOSURE.eagerness, 1, EXPOSURE.most) : 1;
}

/** Averages each value with the next along one axis, and then with the one before, so that nothing shifts. */
function soften(values: Float32Array, stride: number): void {
  for (let at = 0; at < values.length - stride; at++) values[at] = (values[at] + values[at + stride]) / 2;
  for (let at = values.length - 1; at >= stride; at--) values[at] = (values[at] + values[at - stride]) / 2;
}

function unit(value: number): number {
  return value < 0 ? 0 : value > 1 ? 1 : value;
}
