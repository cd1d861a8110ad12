import type { Camera } from '@mediapipe/camera_utils';
import type { Lifetime } from '../../../core/lifetime';

/** Set by camera_utils.js, which is a plain script. */
const globals = globalThis as unknown as { Camera: typeof Camera };

/**
 * Runs `Camera` on a stream that is already open. Left to itself it would open a camera of its own choosing,
 * call alert() if refused, and loop for ever after stop().
 */
export function runCameraLoop(
  video: HTMLVideoElement,
  stream: MediaStream,
  life: Lifetime,
  onFrame: () => Promise<void>,
): void {
  const standIn = {
    play: () => undefined,
    set onloadedmetadata(begin: () => void) {
      begin();
    },
    // NaN always looks like a new frame, which lets the promise below, that never settles, end the loop.
    get currentTime() {
      return life.ended ? NaN : video.currentTime;
    },
  };
  const camera = new globals.Camera(standIn as unknown as HTMLVideoElement, {
    onFrame: () => (life.ended ? new Promise(() => undefined) : onFrame()),
  });
  const { mediaDevices } = navigator;
  const { getUserMedia } = mediaDevices;
  mediaDevices.getUserMedia = () => Promise.resolve(stream);
  void camera.start();
  mediaDevices.getUserMedia = getUserMedia;
}
