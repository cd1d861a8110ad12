import type { Size } from '../../core/math';
import type { RosterState } from '../roster/state';
import type { CameraMove } from './camera-move';
import { DEPTH_SCALE, LANDMARK_COUNT, type Landmarks } from './landmarks';
import type { PictureStats } from './picture-stats';

/** A tracker's result for one camera frame. */
export interface TrackingResult extends Size {
  roster: RosterState;
  /** On the page's `performance.now()` clock. */
  capturedAt: number;
  picture: PictureStats;
  /** Since the last result, if the camera has panned or zoomed. */
  cameraMove?: CameraMove;
  /** Runs of the landmark model since the last result. */
  readings: number;
  /** How long a reading has lately taken, by the model that follows the players. */
  readMs: number;
}

export interface PublicResult extends Size {
  capturedAt: number;
  hands: { id: number; landmarks: { x: number; y: number; z: number }[] }[];
}

/** As the public events give it: landmarks are objects, with all three axes in camera pixels. */
export function publicResult({ roster: { hands }, capturedAt, width, height }: TrackingResult): PublicResult {
  const unpack = (points: Landmarks): PublicResult['hands'][0]['landmarks'] =>
    Array.from({ length: LANDMARK_COUNT }, (_, at) => ({
      x: points[at * 3],
      y: points[at * 3 + 1],
      z: points[at * 3 + 2] / DEPTH_SCALE,
    }));
  return { capturedAt, width, height, hands: hands.map(({ id, points }) => ({ id, landmarks: unpack(points) })) };
}
