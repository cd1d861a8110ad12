// A webcam that plays a recording, and knows which frame it is showing.
import { openFeed } from './feed';
import { epochNow } from './puppet-path';

export function installTapeCamera(workerSource: string) {
  if (!navigator.mediaDevices) return undefined;
  const worker = new Worker(URL.createObjectURL(new Blob([workerSource], { type: 'text/javascript' })));
  let plan;

  navigator.mediaDevices.getUserMedia = async () => {
    const track = openFeed(worker);
    return new MediaStream([track]);
  };

  return {
    /** `url` serves raw I420 frames. */
    async play(url, { width, height, fps, stride }) {
      const bytes = await (await fetch(url)).arrayBuffer();
      plan = { width, height, fps, stride, frames: bytes.byteLength / (width * height * 1.5), since: epochNow() };
      worker.postMessage({ plan: { ...plan, bytes } }, [bytes]);
    },
    /** Milliseconds since the tape began. */
    elapsedAt: (pageTime) => performance.timeOrigin + pageTime - plan.since,
  };
}
