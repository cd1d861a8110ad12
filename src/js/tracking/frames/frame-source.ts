// The ways in which camera frames reach the worker. None keeps a queue.
import type { Lifetime } from '../../core/lifetime';

declare const MediaStreamTrackProcessor:
  | (new (init: { track: MediaStreamTrack; maxBufferSize: number }) => { readable: ReadableStream<VideoFrame> })
  | undefined;

export function canStream(): boolean {
  return typeof MediaStreamTrackProcessor === 'function';
}

/** Frames that bypass the page's thread. Chromium offers them to a page, and Safari to a worker. */
export function streamFrames(track: MediaStreamTrack): ReadableStream<VideoFrame> | undefined {
  if (typeof MediaStreamTrackProcessor !== 'function') return undefined;
  return new MediaStreamTrackProcessor({ track, maxBufferSize: 1 }).readable;
}

/** Hands a twin of the track to a worker, where tracks can travel. It ends with the worker. */
export function lendTrack(track: MediaStreamTrack, send: (twin: MediaStreamTrack) => void): void {
  const twin = track.clone();
  try {
    send(twin);
  } catch (error) {
    twin.stop();
    console.debug('A track cannot be sent to a worker here, so the page copies each frame.', error);
  }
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
