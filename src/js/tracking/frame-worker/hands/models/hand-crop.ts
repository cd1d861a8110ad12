import type { CameraPoint, CropPoint } from '../../../../core/math';
import { cropToCamera, uprightAngle, type Crop } from '../../../shared/crop';
import { LANDMARK_COUNT, MIDDLE_KNUCKLE, WRIST, type Landmarks } from '../../../shared/landmarks';
import { INPUT_SIZES } from '../../../shared/model-inputs';

/** The wrist and the joints near the palm: fingertips would make the crop jump with every gesture. */
const STEADY_POINTS = [0, 1, 2, 3, 5, 6, 9, 10, 13, 14, 17, 18];
const scratch: CropPoint = { x: 0, y: 0 };
const placed: CameraPoint = { x: 0, y: 0 };

/** Turns the landmark model's output, in its input's pixels, into camera pixels. */
export function placeLandmarks(raw: Float32Array, crop: Crop, out: Landmarks): void {
  for (let at = 0; at < LANDMARK_COUNT * 3; at += 3) {
    scratch.x = raw[at] / INPUT_SIZES.landmarks;
    scratch.y = raw[at + 1] / INPUT_SIZES.landmarks;
    cropToCamera(crop, scratch, placed);
    out[at] = placed.x;
    out[at + 1] = placed.y;
    out[at + 2] = (raw[at + 2] / INPUT_SIZES.landmarks) * crop.side;
  }
}

/** Where to look for the same hand again, if it stays put. */
export function cropAroundLandmarks(points: Landmarks, out: Crop): Crop {
  const towards = (axis: number): number =>
    (points[5 * 3 + axis] + points[13 * 3 + axis] + 2 * points[MIDDLE_KNUCKLE * 3 + axis]) / 4 - points[WRIST + axis];
  out.angle = uprightAngle(towards(0), towards(1));
  const cos = Math.cos(out.angle);
  const sin = Math.sin(out.angle);
  let left = Infinity;
  let top = Infinity;
  let right = -Infinity;
  let bottom = -Infinity;
  for (const index of STEADY_POINTS) {
    const across = points[index * 3] * cos + points[index * 3 + 1] * sin;
    const down = points[index * 3 + 1] * cos - points[index * 3] * sin;
    left = Math.min(left, across);
    right = Math.max(right, across);
    top = Math.min(top, down);
    bottom = Math.max(bottom, down);
  }
  const across = (left + right) / 2;
  const down = (top + bottom) / 2 - 0.1 * (bottom - top);
  out.x = across * cos - down * sin;
  out.y = across * sin + down * cos;
  out.side = 2 * Math.max(right - left, bottom - top);
  return out;
}
