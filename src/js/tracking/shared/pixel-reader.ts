import { levelsOf, type Channel, type Picture } from './picture';

/** Reads colours between a picture's pixels. After `read` they are in `red`, `green` and `blue`, unclamped. */
export class PixelReader {
  red = 0.5;
  green = 0.5;
  blue = 0.5;
  private readonly bytes: Picture['bytes'];
  private readonly first: Channel;
  private readonly second: Channel;
  private readonly third: Channel;
  private readonly isRgb: boolean;
  private readonly black: number;
  private readonly lumaScale: number;
  private readonly chromaScale: number;

  /** `white` is the value that white is given. */
  constructor(picture: Picture, white: number) {
    const { black, luma, chroma } = levelsOf(picture);
    this.bytes = picture.bytes;
    [this.first, this.second, this.third] = picture.channels;
    this.isRgb = picture.encoding === 'rgb';
    this.black = black;
    this.lumaScale = white / luma;
    this.chromaScale = white / chroma;
  }

  /** Whole numbers are pixels' middles. The place must be short of the last row and column. */
  read(x: number, y: number): void {
    if (this.isRgb)
      this.takeRgb(this.between(this.first, x, y), this.between(this.second, x, y), this.between(this.third, x, y));
    else this.takeYuv(this.between(this.first, x, y), x, y);
  }

  /** Half the work, for a copy that is about the picture's own size. */
  readNearest(x: number, y: number): void {
    if (this.isRgb)
      this.takeRgb(this.nearest(this.first, x, y), this.nearest(this.second, x, y), this.nearest(this.third, x, y));
    else this.takeYuv(this.nearest(this.first, x, y), x, y);
  }

  private takeRgb(red: number, green: number, blue: number): void {
    this.red = red * this.lumaScale;
    this.green = green * this.lumaScale;
    this.blue = blue * this.lumaScale;
  }

  private takeYuv(luma: number, x: number, y: number): void {
    const first = (luma - this.black) * this.lumaScale;
    // BT.601, as webcams send it. The other matrices differ too little for a model or a replay to show it.
    const u = this.chroma(this.second, x, y);
    const v = this.chroma(this.third, x, y);
    this.red = first + 1.402 * v;
    this.green = first - 0.344 * u - 0.714 * v;
    this.blue = first + 1.772 * u;
  }

  private chroma({ offset, rowBytes, pixelBytes }: Channel, x: number, y: number): number {
    return (this.bytes[offset + (y >> 1) * rowBytes + (x >> 1) * pixelBytes] - 128) * this.chromaScale;
  }

  private nearest({ offset, rowBytes, pixelBytes }: Channel, x: number, y: number): number {
    return this.bytes[offset + ((y + 0.5) | 0) * rowBytes + ((x + 0.5) | 0) * pixelBytes];
  }

  private between({ offset, rowBytes, pixelBytes }: Channel, x: number, y: number): number {
    const { bytes } = this;
    const column = x | 0;
    const row = y | 0;
    const above = offset + row * rowBytes + column * pixelBytes;
    const below = above + rowBytes;
    const top = bytes[above] + (bytes[above + pixelBytes] - bytes[above]) * (x - column);
    const bottom = bytes[below] + (bytes[below + pixelBytes] - bytes[below]) * (x - column);
    return top + (bottom - top) * (y - row);
  }
}
