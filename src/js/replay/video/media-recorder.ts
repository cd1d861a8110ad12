// For browsers without WebCodecs: plays the plan to a MediaRecorder. Its file may not know its own length.
import { Lifetime } from '../../core/lifetime';
import type { ClipRenderer } from '../clip-renderer';
import { FPS, type VideoPlan, type Video } from './video-plan';

const FORMATS = ['video/mp4;codecs=avc1,mp4a.40.2', 'video/webm;codecs=vp8,opus', 'video/webm', 'video/mp4'];
const BITS_PER_SECOND = 4e6;
/** Sound that is not allowed never says so. */
const SOUND_START_MS = 500;

const sleep = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

/** A hidden tab draws no frames, so a take that was hidden is made again when the tab shows. */
export async function recordVideo(
  plan: VideoPlan,
  renderer: ClipRenderer,
  sound: AudioBuffer | undefined,
): Promise<Video> {
  for (;;) {
    while (document.hidden) await sleep(200);
    const life = new Lifetime();
    const video = await take(plan, renderer, sound, life).finally(() => life.end());
    if (video) return video;
  }
}

async function take(
  { moments }: VideoPlan,
  renderer: ClipRenderer,
  sound: AudioBuffer | undefined,
  life: Lifetime,
): Promise<Video | undefined> {
  let wasHidden = false;
  life.listen(document, 'visibilitychange', () => (wasHidden = true));
  await renderer.showWhenReady(moments[0]);
  const stream = renderer.canvas.captureStream(FPS);
  life.onEnd(() => stream.getTracks().forEach((track) => track.stop()));
  const source = sound && (await addSound(stream, sound, life));
  const mimeType = FORMATS.filter((format) => source || !format.includes(',')).find((format) =>
    MediaRecorder.isTypeSupported(format),
  );
  const recorder = new MediaRecorder(stream, { mimeType, videoBitsPerSecond: BITS_PER_SECOND });
  const recorded = new Promise<Blob>((resolve) => (recorder.ondataavailable = ({ data }) => resolve(data)));
  recorder.start();
  source?.start();
  const startedAt = performance.now();
  for (
    let frame = 0;
    frame < moments.length && !wasHidden;
    frame = Math.floor(((performance.now() - startedAt) * FPS) / 1000)
  ) {
    await renderer.showWhenReady(moments[frame]);
    await sleep(500 / FPS);
  }
  if (recorder.state !== 'inactive') recorder.stop();
  const blob = await recorded;
  if (wasHidden) return undefined;
  if (blob.size === 0) throw new Error('The recorder gave nothing');
  return { blob, hasSound: Boolean(source) };
}

async function addSound(
  stream: MediaStream,
  buffer: AudioBuffer,
  life: Lifetime,
): Promise<AudioBufferSourceNode | undefined> {
  const context = new AudioContext();
  life.onEnd(() => void context.close());
  await Promise.race([context.resume(), sleep(SOUND_START_MS)]);
  if (context.state !== 'running') return undefined;
  const source = new AudioBufferSourceNode(context, { buffer });
  const outlet = context.createMediaStreamDestination();
  source.connect(outlet);
  stream.addTrack(outlet.stream.getAudioTracks()[0]);
  return source;
}
