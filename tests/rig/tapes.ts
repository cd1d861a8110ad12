// Real clips as raw frames with their labels, as they were filmed and in harder versions.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { footage, ROOT } from './pictures';

export const TAPES = join(ROOT, '.cache/tapes');
const FAR = 0.5;

/** Each version has an ffmpeg filter, changes the tape's pace and labels, or both. */
export const VERSIONS = {
  plain: {},
  dark: { filter: 'lutyuv=y=16+(val-16)*0.3:u=128+(val-128)*0.4:v=128+(val-128)*0.4,noise=c0s=10:c1s=6:c2s=6:allf=t' },
  // Three frames in one, centred on the labelled one.
  smeared: { filter: 'tpad=stop=1:stop_mode=clone,tmix=frames=3,trim=start_frame=1' },
  slow: { change: ({ fps, stride }) => ({ fps: fps / 2, stride: 2 * stride }) },
  far: {
    filter: `scale=iw*${FAR}:ih*${FAR},pad=iw/${FAR}:ih/${FAR}:(ow-iw)/2:(oh-ih)/2:gray`,
    change: ({ labels, width, height }) => ({
      labels: labels.map((hands) =>
        hands.map(([x, y, length]) => [
          width / 2 + (x - width / 2) * FAR,
          height / 2 + (y - height / 2) * FAR,
          length * FAR,
        ]),
      ),
    }),
  },
  double: { change: ({ stride }) => ({ stride: 2 * stride }) },
};

/** Decodes a clip once, and keeps it. */
export function decodeClip(path, name, filter) {
  const file = join(TAPES, `${name}.yuv`);
  if (existsSync(file)) return file;
  mkdirSync(TAPES, { recursive: true });
  const raw = '-fps_mode passthrough -pix_fmt yuv420p -f rawvideo'.split(' ');
  execFileSync('ffmpeg', ['-v', 'error', '-y', '-i', footage(path), '-vf', filter, ...raw, `${file}.part`]);
  renameSync(`${file}.part`, file);
  return file;
}

export function clipTape(clip, version = 'plain') {
  const path = JSON.parse(readFileSync(footage(`paths/${clip}.json`), 'utf8'));
  const { filter, change } = VERSIONS[version];
  const name = filter ? `${clip}.${version}` : clip;
  const file = decodeClip(`clips/${clip}.mp4`, name, `scale=${path.width}:${path.height},${filter ?? 'null'}`);
  return { ...path, ...change?.(path), frames: path.labels.length, file };
}

export const BODY_VERSIONS = {
  plain: {},
  dim: { filter: 'lutyuv=y=16+(val-16)/4:u=128+(val-128)/3:v=128+(val-128)/3,noise=alls=7:allf=t' },
  double: { stride: 2 },
};

/** A clip of whole people. Those in which nobody plays have no labels. */
export function bodyTape(clip, version = 'plain') {
  const path = footage(`bodies/${clip}.json`);
  const { labels = [] } = existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : {};
  const { filter, stride = 1 } = BODY_VERSIONS[version];
  const file = decodeClip(
    `bodies/${clip}.mp4`,
    `bodies.${clip}${filter ? `.${version}` : ''}`,
    `scale=1280:720,${filter ?? 'null'}`,
  );
  return { width: 1280, height: 720, fps: 30, stride, labels, frames: labels.length, file };
}

export function emptyRoomTape() {
  const file = decodeClip('../rig/empty-room.jpg', 'empty-room', 'scale=1280:720,loop=9:1,noise=alls=4:allf=t');
  return { width: 1280, height: 720, fps: 30, stride: 1, file };
}
