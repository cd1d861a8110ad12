// Makes the video with WebCodecs, as fast as the machine can and whether or not the tab shows. Loaded on the first save.
import {
  AudioBufferSource,
  BufferTarget,
  canEncodeAudio,
  canEncodeVideo,
  CanvasSource,
  MovOutputFormat,
  Mp4OutputFormat,
  Output,
  Quality,
  WebMOutputFormat,
  type AudioCodec,
  type OutputFormat,
  type VideoCodec,
} from 'mediabunny';
import { isWebKit } from '../../core/browser';
import type { ClipRenderer } from '../clip-renderer';
import { FPS, type VideoPlan, type Video } from './video-plan';

interface Recipe {
  format(): OutputFormat;
  video: VideoCodec;
  audio: AudioCodec;
}

const QUALITY = { video: new Quality({ bitrate: 4e6 }), audio: new Quality({ bitrate: 128e3 }) };
const KEY_FRAME_SECONDS = 1;
const mp4 = (): OutputFormat => new Mp4OutputFormat({ fastStart: 'in-memory' });
const webm = (): OutputFormat => new WebMOutputFormat();

/** What phones and chat apps take best comes first. The last is for a Safari that encodes pictures but not sound. */
const RECIPES: Recipe[] = [
  { format: mp4, video: 'avc', audio: 'aac' },
  { format: mp4, video: 'avc', audio: 'opus' },
  { format: webm, video: 'vp8', audio: 'opus' },
  { format: webm, video: 'vp9', audio: 'opus' },
  { format: () => new MovOutputFormat({ fastStart: 'in-memory' }), video: 'avc', audio: 'pcm-s16' },
];

/** WebKitGTK 2.50 crashes the page when Mediabunny measures a sound encoder's delay, so there sound is left raw. */
function isSafe({ audio }: Recipe): boolean {
  return audio === 'pcm-s16' || !(isWebKit() && /Linux/.test(navigator.userAgent));
}

/** An encoder that says that it can may still fail, and the next recipe is then tried. */
export async function encode(plan: VideoPlan, renderer: ClipRenderer, sound: AudioBuffer | undefined): Promise<Video> {
  await renderer.showWhenReady(plan.moments[0]);
  const { width, height } = renderer.canvas;
  for (const recipe of RECIPES.filter(isSafe)) {
    const isAble =
      (await canEncodeVideo(recipe.video, { width, height, quality: QUALITY.video })) &&
      (!sound || (await canEncodeAudio(recipe.audio, { quality: QUALITY.audio })));
    if (!isAble) continue;
    const output = new Output({ format: recipe.format(), target: new BufferTarget() });
    try {
      await fill(output, recipe, plan, renderer, sound);
      return {
        blob: new Blob([output.target.buffer ?? ''], { type: output.format.mimeType }),
        hasSound: Boolean(sound),
      };
    } catch (error) {
      console.warn(`No video could be made with ${recipe.video} and ${recipe.audio}.`, error);
      await output.cancel();
    }
  }
  throw new Error('This browser has no encoder that works');
}

async function fill(
  output: Output,
  recipe: Recipe,
  { moments }: VideoPlan,
  renderer: ClipRenderer,
  sound?: AudioBuffer,
): Promise<void> {
  const pictures = new CanvasSource(renderer.canvas, {
    codec: recipe.video,
    quality: QUALITY.video,
    keyFrameInterval: KEY_FRAME_SECONDS,
  });
  const sounds = new AudioBufferSource({ codec: recipe.audio, quality: QUALITY.audio });
  output.addVideoTrack(pictures, { frameRate: FPS });
  if (sound) output.addAudioTrack(sounds);
  await output.start();
  if (sound) await sounds.add(sound);
  for (const [frame, moment] of moments.entries()) {
    await renderer.showWhenReady(moment);
    await pictures.add(frame / FPS, 1 / FPS);
  }
  await output.finalize();
}
