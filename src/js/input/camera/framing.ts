import { clamp, type CameraPoint, type ScreenPoint, type Size } from '../../core/math';
import type { Region } from '../../tracking/shared/resample';

/** Which part of the camera's picture fills the screen. The video and the pointers both follow it, so they agree. */
export class Framing {
  readonly camera: Size = { width: 1280, height: 720 };
  isMirrored = true;
  /** Quarter turns clockwise that stand the picture upright. `camera` is its size after them. */
  turns = 0;
  /** 1 just covers the screen. */
  zoom = 1;
  /** The middle of the view, in fractions of the picture, which stay true if its resolution changes. */
  centreX = 0.5;
  centreY = 0.5;

  constructor(readonly screen: Size) {}

  /** Screen pixels per camera pixel at zoom 1. */
  get cover(): number {
    return Math.max(this.screen.width / this.camera.width, this.screen.height / this.camera.height);
  }

  /** What the screen shows of the upright picture, in pixels of a copy with this many lines. */
  shownPart(lines: number): Region {
    const { screen } = this;
    const corner = this.toScreen({ x: 0, y: 0 }, { x: 0, y: 0 });
    const down = lines / (this.camera.height * this.cover * this.zoom);
    const across = this.isMirrored ? -down : down;
    return { x: -corner.x * across, y: -corner.y * down, width: screen.width * across, height: screen.height * down };
  }

  /** The view is held inside the picture. */
  toScreen(point: CameraPoint, out: ScreenPoint): ScreenPoint {
    const { screen, camera } = this;
    const scale = this.cover * this.zoom;
    const halfWidth = screen.width / scale / 2;
    const halfHeight = screen.height / scale / 2;
    const across = point.x - clamp(this.centreX * camera.width, halfWidth, camera.width - halfWidth);
    out.x = screen.width / 2 + (this.isMirrored ? -across : across) * scale;
    out.y =
      screen.height / 2 +
      (point.y - clamp(this.centreY * camera.height, halfHeight, camera.height - halfHeight)) * scale;
    return out;
  }
}
