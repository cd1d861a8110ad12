// How a scripted camera's worker gets its frames into a track.

/** In the page. Engines without a track generator paint on the page's thread, which costs more and stalls with it. */
export function openFeed(worker: Worker): MediaStreamTrack {
  if (window.MediaStreamTrackGenerator) {
    const track = new MediaStreamTrackGenerator({ kind: 'video' });
    worker.postMessage({ feed: track.writable }, [track.writable]);
    return track;
  }
  const lens = document.createElement('canvas').getContext('2d');
  const { port1, port2 } = new MessageChannel();
  const [track] = Object.assign(lens.canvas, { width: 640, height: 360 }).captureStream().getVideoTracks();
  port1.onmessage = ({ data: picture }) => {
    lens.drawImage(picture, 0, 0, 640, 360);
    picture.close();
    if (track.readyState === 'live') port1.postMessage('next');
  };
  worker.postMessage({ feed: port2 }, [port2]);
  return track;
}

/** In the worker. `write` closes the frame. */
export function writerOf(feed) {
  if (feed.getWriter) return feed.getWriter();
  let isWanted = true;
  feed.onmessage = () => (isWanted = true);
  return {
    async write(frame) {
      if (!isWanted) return frame.close();
      isWanted = false;
      const picture = await createImageBitmap(frame);
      frame.close();
      feed.postMessage(picture, [picture]);
    },
  };
}
