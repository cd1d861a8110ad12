import type { CameraPoint } from '../../core/math';
import type { Region } from './resample';

/** A person without their room, with a rim. Its picture and its outline are of one frame. */
export interface CutOut {
  bodyId: number;
  /** Of that frame: its time on the camera's clock, and their body's `travel`. */
  time: number;
  travel: CameraPoint;
  /** Its receiver closes it. */
  image: ImageBitmap;
  /** The part of the camera's picture that it covers. */
  region: Region;
}
