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
