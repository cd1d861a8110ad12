// Real clips as raw frames with their labels, as they were filmed and in harder versions.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { openClip } from '../../lab/footage/clip';
import { VARIATIONS, varyLabels } from '../../lab/footage/variations';
import { footage, ROOT } from './pictures';

export const TAPES = join(ROOT, '.cache/tapes');

/** Each version is a variation as the lab has them, or changes the tape's pace. */
export const VERSIONS = {
  plain: {},
  dark: VARIATIONS.dim.fingers,
  // Three frames in one, centred on the labelled one.
  smeared: { filter: () => 'tpad=stop=1:stop_mode=clone,tmix=frames=3,trim=start_frame=1' },
  slow: { pace: ({ fps, stride }) => ({ fps: fps / 2, stride: 2 * stride }) },
  far: VARIATIONS.far.fingers,
  double: { pace: ({ stride }) => ({ stride: 2 * stride }) },
};
export const BODY_VERSIONS = { plain: {}, dim: VARIATIONS.dim.bodies, double: VERSIONS.double };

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

function tapeOf(folder, name, versionName, version) {
  const path = `${folder}/${name}.mp4`;
  const clip = openClip(footage(path));
  const filter = version.filter?.(clip);
  const keptAs = [folder, name, ...(filter ? [versionName] : [])].join('.');
  // A clip of bodies may repeat its frames, and be labelled at the rate at which it was filmed.
  const rate = folder === 'bodies' ? `fps=${clip.fps},` : '';
  const file = decodeClip(path, keptAs, `${rate}scale=${clip.width}:${clip.height},${filter ?? 'null'}`);
  return { ...clip, ...version.pace?.(clip), labels: clip.labels && varyLabels(clip.labels, version), file };
}

export const clipTape = (name, version = 'plain') => tapeOf('clips', name, version, VERSIONS[version]);

/** A clip of whole people. Those in which nobody plays have no labels. */
export const bodyTape = (name, version = 'plain') => tapeOf('bodies', name, version, BODY_VERSIONS[version]);

export function emptyRoomTape() {
  const file = decodeClip('../rig/empty-room.jpg', 'empty-room', 'scale=1280:720,loop=9:1,noise=alls=4:allf=t');
  return { width: 1280, height: 720, fps: 30, stride: 1, file };
}
