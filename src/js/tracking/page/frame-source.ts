// How camera frames reach the worker where the page cannot stream them. Neither way keeps a queue.
import type { Lifetime } from '../../core/lifetime';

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

/** Announces the video's newest frame, one at a time. Call the returned function to ask for the next. */
export function pumpFrames(video: HTMLVideoElement, life: Lifetime, deliver: (stamp: number) => void): () => void {
  let isWanted = true;
  let freshStamp: number | undefined;
  let mediaTime = -1;

  const offer = (): void => {
    const stamp = freshStamp;
    if (!isWanted || stamp === undefined || video.videoWidth === 0) return;
    isWanted = false;
    freshStamp = undefined;
    deliver(stamp);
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
