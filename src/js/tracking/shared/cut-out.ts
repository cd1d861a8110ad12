import type { CameraPoint } from '../../core/math';
import type { Joint } from './body';
import type { Region } from './resample';

/** A person without their room, with a rim. Its picture and its outline are of one frame. */
export interface CutOut {
  bodyId: number;
  /** Of that frame: its time on the camera's clock, and their body's `travel`. */
  time: number;
  travel: CameraPoint;
  /** Where that frame shows them, for what they wear. */
  nose: Joint;
  shoulders: Joint[];
  /** Its receiver closes it. */
  image: ImageBitmap;
  /** The part of the camera's picture that it covers. */
  region: Region;
}
