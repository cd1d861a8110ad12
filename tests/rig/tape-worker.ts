// Sends a tape's raw frames, off the page's thread, so that a busy page cannot slow the camera down.
import { positionAt } from '../../lab/footage/reel';
import { writerOf } from './feed';
import { epochNow } from './puppet-path';

let writer;
let plan;

async function play(own) {
  const { width, height, fps, since, bytes } = own;
  const size = width * height * 1.5;
  for (let tick = 0; ;) {
    tick = Math.max(tick, Math.floor(((epochNow() - since) * fps) / 1000)) + 1;
    await new Promise((resolve) => setTimeout(resolve, since + (tick * 1000) / fps - epochNow()));
    if (plan !== own) return;
    if (!writer) continue;
    const index = Math.round(positionAt(own, (tick * 1000) / fps));
    const picture = new VideoFrame(new Uint8Array(bytes, index * size, size), {
      format: 'I420',
      codedWidth: width,
      codedHeight: height,
      timestamp: performance.now() * 1000,
    });
    // A write fails once the page has stopped the track; the next getUserMedia brings a new writer.
    writer.write(picture).catch(() => picture.close());
  }
}

onmessage = ({ data }) => {
  if (data.feed) writer = writerOf(data.feed);
  if (data.plan) play((plan = data.plan));
};
