import type { Size } from '../../core/math';
import type { Crop } from './crop';

/** Where one colour channel lies in a frame's bytes. */
export interface Channel {
  offset: number;
  rowBytes: number;
  pixelBytes: number;
}

/** A frame's own bytes. `rgb` channels are red, green, blue; `yuv` has its two chroma channels at half size. */
export interface Picture extends Size {
  bytes: Uint8Array | Uint8ClampedArray;
  encoding: 'rgb' | 'yuv';
  channels: [Channel, Channel, Channel];
}

/** Four bytes a pixel; `red` is 0 for RGBA and 2 for BGRA. */
export function packedPicture(
  bytes: Picture['bytes'],
  { width, height }: Size,
  red = 0,
  rowBytes = width * 4,
): Picture {
  const channel = (offset: number): Channel => ({ offset, rowBytes, pixelBytes: 4 });
  return { bytes, width, height, encoding: 'rgb', channels: [channel(red), channel(1), channel(2 - red)] };
}

/** Green stands in for luma in an RGB frame. */
export function lumaAt({ bytes, encoding, channels }: Picture, column: number, row: number): number {
  const { offset, rowBytes, pixelBytes } = channels[encoding === 'rgb' ? 1 : 0];
  return bytes[offset + row * rowBytes + column * pixelBytes];
}

/** From 0 to 1, on a coarse grid. */
export function meanBrightness(picture: Picture): number {
  const { width, height, encoding } = picture;
  const GRID = 16;
  let sum = 0;
  for (let cell = 0; cell < GRID * GRID; cell++) {
    const column = Math.floor((((cell % GRID) + 0.5) * width) / GRID);
    const row = Math.floor(((Math.floor(cell / GRID) + 0.5) * height) / GRID);
    sum += lumaAt(picture, column, row);
  }
  const level = sum / (GRID * GRID);
  return encoding === 'rgb' ? level / 255 : unit((level - 16) / 219);
}

/**
 * Fills a model's `size` × `size` input with the crop, as RGB from 0 to 1, black outside the frame.
 * Reading only these pixels is several times cheaper than converting the frame and drawing it on a canvas.
 */
export function sampleCrop(picture: Picture, crop: Crop, size: number, out: Float32Array): void {
  const { bytes, width, height, channels } = picture;
  const [first, second, third] = channels;
  const isRgb = picture.encoding === 'rgb';
  const stepX = (Math.cos(crop.angle) * crop.side) / size;
  const stepY = (Math.sin(crop.angle) * crop.side) / size;
  const half = (size - 1) / 2;
  let at = 0;
  for (let row = 0; row < size; row++) {
    let x = crop.x - 0.5 - half * stepX - (row - half) * stepY;
    let y = crop.y - 0.5 - half * stepY + (row - half) * stepX;
    for (let column = 0; column < size; column++, x += stepX, y += stepY, at += 3) {
      if (!(x >= 0 && y >= 0 && x < width - 1 && y < height - 1)) {
        out[at] = out[at + 1] = out[at + 2] = 0;
      } else if (isRgb) {
        out[at] = bilinear(bytes, first, x, y) / 255;
        out[at + 1] = bilinear(bytes, second, x, y) / 255;
        out[at + 2] = bilinear(bytes, third, x, y) / 255;
      } else {
        // BT.601 at studio range, as webcams send it. The models do not notice the other matrices' difference.
        const luma = (bilinear(bytes, first, x, y) - 16) / 219;
        const u = (bytes[second.offset + (y >> 1) * second.rowBytes + (x >> 1) * second.pixelBytes] - 128) / 224;
        const v = (bytes[third.offset + (y >> 1) * third.rowBytes + (x >> 1) * third.pixelBytes] - 128) / 224;
        out[at] = unit(luma + 1.402 * v);
        out[at + 1] = unit(luma - 0.344 * u - 0.714 * v);
        out[at + 2] = unit(luma + 1.772 * u);
      }
    }
  }
}

function unit(value: number): number {
  return value < 0 ? 0 : value > 1 ? 1 : value;
}

function bilinear(bytes: Picture['bytes'], channel: Channel, x: number, y: number): number {
  const column = x | 0;
  const row = y | 0;
  const above = channel.offset + row * channel.rowBytes + column * channel.pixelBytes;
  const below = above + channel.rowBytes;
  const top = bytes[above] + (bytes[above + channel.pixelBytes] - bytes[above]) * (x - column);
  const bottom = bytes[below] + (bytes[below + channel.pixelBytes] - bytes[below]) * (x - column);
  return top + (bottom - top) * (y - row);
}
