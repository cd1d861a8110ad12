import type { ScreenPoint, Size, StagePoint } from './math';

/** The window, in CSS pixels, and the unit that games size things in. */
export class Viewport implements Size {
  width = 1;
  height = 1;
  /** The screen's height, or less on an upright screen, where things sized by height would crowd the width. */
  unit = 1;
  /** The window in units. */
  readonly field: Size = { width: 1, height: 1 };

  constructor(width: number, height: number) {
    this.resize(width, height);
  }

  resize(width: number, height: number): void {
    this.width = Math.max(1, width);
    this.height = Math.max(1, height);
    this.unit = Math.min(this.height, this.width * 1.3);
    this.field.width = this.width / this.unit;
    this.field.height = this.height / this.unit;
  }

  /**
   * Keeps to the size of an element that fills the window. After a tablet is turned, `resize` can come early or not at
   * all, and `innerWidth` can be stale. Returns a function that stops it.
   */
  follow(filler: Element, onResize?: () => void): () => void {
    const measure = (): void => {
      const { width, height } = filler.getBoundingClientRect();
      if (width === 0) return;
      this.resize(width, height);
      onResize?.();
    };
    const observer = new ResizeObserver(measure);
    observer.observe(filler);
    measure();
    return () => observer.disconnect();
  }

  toScreen({ x, y }: StagePoint, out: ScreenPoint = { x: 0, y: 0 }): ScreenPoint {
    out.x = x * this.width;
    out.y = y * this.height;
    return out;
  }

  toStage({ x, y }: ScreenPoint, out: StagePoint = { x: 0, y: 0 }): StagePoint {
    out.x = x / this.width;
    out.y = y / this.height;
    return out;
  }
}

/** Canvas pixels per CSS pixel, for as many pixels as a 16:9 picture of this many lines has, and no more than the device's. */
export function resolutionFor(lines: number, { width, height }: Size, deviceRatio: number): number {
  return Math.min(deviceRatio, (lines * (4 / 3)) / Math.sqrt(width * height));
}
