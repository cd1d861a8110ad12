// Writes a clip with what the tracker made of it drawn on each frame.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { pipeline } from 'node:stream/promises';
import { createCanvas, ImageData } from '@napi-rs/canvas';
import type { Picture } from '../../src/js/tracking/shared/picture';
import { resample } from '../../src/js/tracking/shared/resample';
import { verdictsOf } from '../figures/causes';
import { withFilm, type Clip } from '../footage/clip';
import { positionAt } from '../footage/reel';
import type { Film } from '../machine/virtual-camera';
import { PlainError } from '../plain-error';
import type { Trace } from '../trace';
import { Overlay } from './overlay';

/** A smaller picture is enlarged, so that the writing on it can be read. */
const LEAST_SIDE = 720;
/** The time between two verdicts. */
const VERDICT_MS = 10;
/** A crop stays this long after its run, or most frames would show none. */
const CROP_MS = 100;

interface Played {
  until: number;
  players: number;
}

export async function drawTrace(clip: Clip, trace: Trace, played: Played, path: string): Promise<void> {
  const scale = Math.max(1, LEAST_SIDE / Math.min(clip.width, clip.height));
  const [width, height] = [clip.width, clip.height].map((side) => 2 * Math.round((side * scale) / 2));
  const input = `-v error -y -f rawvideo -pix_fmt rgba -s ${width}x${height} -r ${clip.fps} -i -`.split(' ');
  const output = '-preset veryfast -threads 1 -pix_fmt yuv420p'.split(' ');
  const ffmpeg = spawn('ffmpeg', [...input, ...output, `file:${path}`], { stdio: ['pipe', 'ignore', 'ignore'] });
  const overlay = new Overlay(createCanvas(width, height), scale);
  const [writing] = await Promise.allSettled([
    withFilm(clip, played.until, (film) => pipeline(drawFrames(film, clip, trace, played, overlay), ffmpeg.stdin)),
    once(ffmpeg, 'close'),
  ]);
  if (ffmpeg.exitCode !== 0)
    throw new PlainError(`${path} could not be written. Choose another name that ends in .mp4.`);
  if (writing.status === 'rejected') throw writing.reason;
}

async function* drawFrames(
  film: Film,
  clip: Clip,
  trace: Trace,
  played: Played,
  overlay: Overlay,
): AsyncGenerator<Buffer> {
  const { width, height, fps, labels } = clip;
  const verdicts = labels ? verdictsOf({ ...clip, labels }, trace, played.players) : [];
  const picture = createCanvas(width, height);
  const data = new Uint8ClampedArray(4 * width * height);
  for (let index = 0, time = 0; time <= played.until; time = (1000 * ++index) / fps) {
    const isWithin = (ms: number, at: number): boolean => at <= time && at > time - ms;
    resample(asPicture(await film.frameAt(time), film), { x: 0, y: 0, width, height }, { data, width, height });
    picture.getContext('2d').putImageData(new ImageData(data, width, height), 0, 0);
    yield overlay.draw(picture, {
      time,
      frame: trace.frames.findLast((frame) => frame.time <= time),
      runs: trace.runs.filter(({ endedAt }) => isWithin(CROP_MS, endedAt)),
      people: labels?.frames[Math.round(positionAt(clip, time))] ?? [],
      verdicts: verdicts.filter((verdict) => isWithin(VERDICT_MS, verdict.time)),
    });
  }
}

function asPicture(bytes: Picture['bytes'], { width, height }: Film): Picture {
  const chroma = (start: number): Picture['channels'][0] => ({
    offset: start * width * height,
    rowBytes: width / 2,
    pixelBytes: 1,
  });
  const luma = { offset: 0, rowBytes: width, pixelBytes: 1 };
  return { bytes, width, height, encoding: 'yuv', channels: [luma, chroma(1), chroma(1.25)] };
}
