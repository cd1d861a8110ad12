/** MP4 first, since it is what phones and chat apps take. */
const FORMATS = ['video/mp4;codecs=avc1', 'video/webm;codecs=vp8', 'video/webm', 'video/mp4'];
const FPS = 30;
const BITS_PER_SECOND = 4e6;

export interface Filming {
  stop(): void;
  /** Rejects if the browser turns out to be unable to encode it. */
  video: Promise<Blob>;
}

/** Films a canvas in real time, until stopped. */
export function filmCanvas(canvas: HTMLCanvasElement): Filming {
  let recorder: MediaRecorder | undefined;
  const video = new Promise<Blob>((resolve, reject) => {
    const mimeType = FORMATS.find((format) => MediaRecorder.isTypeSupported(format));
    const stream = canvas.captureStream(FPS);
    const parts: Blob[] = [];
    recorder = new MediaRecorder(stream, { mimeType, videoBitsPerSecond: BITS_PER_SECOND });
    recorder.ondataavailable = ({ data }) => parts.push(data);
    recorder.onerror = reject;
    recorder.onstop = () => {
      for (const track of stream.getTracks()) track.stop();
      const blob = new Blob(parts, { type: parts[0]?.type });
      if (blob.size > 0) resolve(blob);
      else reject(new Error('The encoder gave nothing'));
    };
    recorder.start();
  });
  return { video, stop: () => void (recorder?.state === 'recording' && recorder.stop()) };
}

export function offerDownload(blob: Blob, name: string): void {
  const href = URL.createObjectURL(blob);
  const extension = /mp4|webm/.exec(blob.type)?.[0] ?? 'jpg';
  Object.assign(document.createElement('a'), { href, download: `${name}.${extension}` }).click();
  // Some browsers fetch the address only after their own prompt.
  setTimeout(() => URL.revokeObjectURL(href), 30_000);
}
