// The entry point of the worker that takes camera frames through the pipeline.
import { canStream } from '../shared/frame-stream';
import { post, reportErrors, type ToFrameWorker } from '../shared/protocol';
import { REAL_TIMER } from '../shared/timer';
import { FrameServer } from './frame-server';

const server = new FrameServer(post, REAL_TIMER, ({ data, width, height }) =>
  createImageBitmap(new ImageData(data, width, height), { premultiplyAlpha: 'premultiply' }),
);
self.onmessage = reportErrors((message: ToFrameWorker) => server.take(message));
if (canStream()) post({ type: 'readsTracks' });
post({ type: 'loaded' });
