import { clamp, type Size } from '../../core/math';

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

export interface Frame {
  picture: Picture;
  /** Milliseconds on the camera's own clock. */
  time: number;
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
  return encoding === 'rgb' ? level / 255 : clamp((level - 16) / 219, 0, 1);
}
