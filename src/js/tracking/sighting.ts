import type { Size } from '../core/math';
import type { Body } from './bodies/body';
import type { PictureStats } from './frames/picture-gauge';
import { DEPTH_SCALE, LANDMARK_COUNT, type Hand, type Landmarks } from './hands/landmarks';

/** What a tracker makes of one camera frame. */
export interface Sighting extends Size {
  hands: Hand[];
  bodies: Body[];
  /** On the page's `performance.now()` clock. */
  capturedAt: number;
  picture: PictureStats;
  /** Runs of the landmark model since the last sighting. */
  readings: number;
  /** How long a reading has lately taken, by the model that follows the players. */
  readMs: number;
}

export interface PublicSighting extends Size {
  capturedAt: number;
  hands: { id: number; landmarks: { x: number; y: number; z: number }[] }[];
}

/** As the public events give it: landmarks are objects, with all three axes in camera pixels. */
export function publicSighting({ hands, capturedAt, width, height }: Sighting): PublicSighting {
  const unpack = (points: Landmarks): PublicSighting['hands'][0]['landmarks'] =>
    Array.from({ length: LANDMARK_COUNT }, (_, at) => ({
      x: points[at * 3],
      y: points[at * 3 + 1],
      z: points[at * 3 + 2] / DEPTH_SCALE,
    }));
  return { capturedAt, width, height, hands: hands.map(({ id, points }) => ({ id, landmarks: unpack(points) })) };
}
