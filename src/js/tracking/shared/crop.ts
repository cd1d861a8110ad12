import { clamp, type CameraPoint, type CropPoint, type Size } from '../../core/math';

/** A square of the camera's frame around (x, y), turned clockwise by `angle`. */
export interface Crop extends CameraPoint {
  side: number;
  angle: number;
}

export function emptyCrop(): Crop {
  return { x: 0, y: 0, side: 0, angle: 0 };
}

/** The turn that makes the direction (dx, dy) the crop's "up". */
export function uprightAngle(dx: number, dy: number): number {
  return Math.atan2(dx, -dy);
}

export function cropToCamera(crop: Crop, point: CropPoint, out: CameraPoint): CameraPoint {
  const across = (point.x - 0.5) * crop.side;
  const down = (point.y - 0.5) * crop.side;
  out.x = crop.x + across * Math.cos(crop.angle) - down * Math.sin(crop.angle);
  out.y = crop.y + across * Math.sin(crop.angle) + down * Math.cos(crop.angle);
  return out;
}

/** A square of up to `side` near `centre`, moved to take in as much of the frame as it can. */
export function tileAround(centre: CameraPoint, side: number, { width, height }: Size): Crop {
  const inside = (middle: number, length: number): number =>
    side >= length ? length / 2 : clamp(middle, side / 2, length - side / 2);
  return {
    x: inside(centre.x, width),
    y: inside(centre.y, height),
    side: Math.min(side, Math.max(width, height)),
    angle: 0,
  };
}
