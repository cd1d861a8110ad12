import { packedPicture, type Channel, type Picture } from './picture';

/** Gets at a frame's pixels: by a plain copy into one reused buffer where the format is known, else through a canvas. */
export class FrameCopier {
  private bytes = new Uint8Array(0);
  private canvas: OffscreenCanvasRenderingContext2D | null = null;

  /** Closes the image. The picture holds until the next call. */
  async copy(image: VideoFrame | ImageBitmap): Promise<Picture> {
    try {
      return ('format' in image && (await this.copyBytes(image))) || this.draw(image);
    } finally {
      image.close();
    }
  }

  private async copyBytes(frame: VideoFrame & { rotation?: number; flip?: boolean }): Promise<Picture | undefined> {
    const { format, visibleRect } = frame;
    if (!format || !visibleRect || frame.rotation || frame.flip || !/^(I420|NV12|RGB[AX]|BGR[AX])$/.test(format)) {
      return undefined;
    }
    // A frame may be shown scaled, which changes nothing here; but pixels that are not square must be redrawn.
    const stretch = (frame.displayWidth * visibleRect.height) / (frame.displayHeight * visibleRect.width);
    if (Math.abs(stretch - 1) > 0.02) return undefined;
    if (this.bytes.length < frame.allocationSize()) this.bytes = new Uint8Array(frame.allocationSize());
    const planes = await frame.copyTo(this.bytes);
    if (planes.length === 1) return packedPicture(this.bytes, visibleRect, format[0] === 'R' ? 0 : 2, planes[0].stride);
    const channel = (plane: number, shift = 0, pixelBytes = 1): Channel => ({
      offset: planes[plane].offset + shift,
      rowBytes: planes[plane].stride,
      pixelBytes,
    });
    return {
      bytes: this.bytes,
      width: visibleRect.width,
      height: visibleRect.height,
      encoding: 'yuv',
      isFullRange: frame.colorSpace.fullRange === true,
      channels:
        format === 'NV12' ? [channel(0), channel(1, 0, 2), channel(1, 1, 2)] : [channel(0), channel(1), channel(2)],
    };
  }

  private draw(image: VideoFrame | ImageBitmap): Picture {
    const [width, height] = 'format' in image ? [image.displayWidth, image.displayHeight] : [image.width, image.height];
    if (this.canvas?.canvas.width !== width || this.canvas.canvas.height !== height) {
      this.canvas = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
    }
    if (!this.canvas) throw new Error('The worker has no 2D canvas');
    this.canvas.drawImage(image, 0, 0);
    return packedPicture(this.canvas.getImageData(0, 0, width, height).data, { width, height });
  }
}
