import type { Size } from '../../core/math';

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
  /** YUV that runs from 0 to 255, as from many MJPEG webcams, and not in the studio's narrower range. */
  isFullRange?: boolean;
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

/** The byte of black, and the steps from there to white and across all of a chroma channel. */
const LEVELS = { studio: { black: 16, luma: 219, chroma: 224 }, full: { black: 0, luma: 255, chroma: 255 } };

export function levelsOf({ encoding, isFullRange }: Picture): (typeof LEVELS)['full'] {
  return LEVELS[encoding === 'rgb' || isFullRange ? 'full' : 'studio'];
}

/** From 0 for black to 1 for white. */
export function brightnessOf(picture: Picture, luma: number): number {
  const levels = levelsOf(picture);
  return (luma - levels.black) / levels.luma;
}

/** Green stands in for luma in an RGB frame. */
export function lumaChannelOf({ encoding, channels }: Picture): Channel {
  return channels[encoding === 'rgb' ? 1 : 0];
}

export function lumaAt(picture: Picture, column: number, row: number): number {
  const { offset, rowBytes, pixelBytes } = lumaChannelOf(picture);
  return picture.bytes[offset + row * rowBytes + column * pixelBytes];
}

/** The same bytes, read so that the picture is turned clockwise by some quarter turns. Nothing is copied. */
export function turned(picture: Picture, turns: number): Picture {
  if (turns === 0) return picture;
  const { width, height, channels, encoding } = picture;
  const turn = ({ offset, rowBytes, pixelBytes }: Channel, index: number): Channel => {
    const lastRow = (height - 1) >> Number(encoding === 'yuv' && index > 0);
    return { offset: offset + lastRow * rowBytes, rowBytes: pixelBytes, pixelBytes: -rowBytes };
  };
  return turned(
    { ...picture, width: height, height: width, channels: channels.map(turn) as Picture['channels'] },
    turns - 1,
  );
}
