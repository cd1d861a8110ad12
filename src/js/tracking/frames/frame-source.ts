// The two ways in which camera frames reach the worker. Neither keeps a queue.
import type { Lifetime } from '../../core/lifetime';

declare const MediaStreamTrackProcessor:
  | (new (init: { track: MediaStreamTrack; maxBufferSize: number }) => { readable: ReadableStream<VideoFrame> })
  | undefined;

/** Frames that bypass the page's thread, where the browser offers them. */
export function streamFrames(stream: MediaStream): ReadableStream<VideoFrame> | undefined {
  if (typeof MediaStreamTrackProcessor !== 'function') return undefined;
  return new MediaStreamTrackProcessor({ track: stream.getVideoTracks()[0], maxBufferSize: 1 }).readable;
}

/** Delivers the video's newest frame, one at a time. Call the returned function to ask for the next. */
export function pumpFrames(
  video: HTMLVideoElement,
  life: Lifetime,
  deliver: (image: ImageBitmap, stamp: number) => void,
  fail: (error: unknown) => void,
): () => void {
  let isWanted = true;
  let freshStamp: number | undefined;
  let mediaTime = -1;

  const offer = (): void => {
    const stamp = freshStamp;
    if (!isWanted || stamp === undefined || video.videoWidth === 0) return;
    isWanted = false;
    freshStamp = undefined;
    createImageBitmap(video).then((image) => (life.ended ? image.close() : deliver(image, stamp)), fail);
  };
  const onFrame = (now: number, frame?: VideoFrameCallbackMetadata): void => {
    if (life.ended) return;
    if (frame || video.currentTime !== mediaTime) freshStamp = frame?.captureTime ?? now;
    mediaTime = video.currentTime;
    offer();
    awaitFrame();
  };
  const awaitFrame = (): void => {
    if (typeof video.requestVideoFrameCallback === 'function') video.requestVideoFrameCallback(onFrame);
    else requestAnimationFrame(onFrame);
  };

  awaitFrame();
  return () => {
    isWanted = true;
    offer();
  };
}
