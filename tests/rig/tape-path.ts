export interface Reel {
  width: number;
  height: number;
  fps: number;
  /** Frames of the tape to one of the camera: 2 is twice the speed. */
  stride: number;
  frames: number;
  /** Epoch milliseconds at which it began. */
  since: number;
}

/** Where a tape is, in frames, `elapsed` ms after it began. It plays forwards, then backwards, so it never jumps. */
export function tapePosition({ frames, fps, stride }: Omit<Reel, 'since'>, elapsed: number) {
  const last = frames - 1;
  const travelled = ((Math.max(0, elapsed) * fps * stride) / 1000) % (2 * last);
  return travelled <= last ? travelled : 2 * last - travelled;
}
