import { shotIndexAt, type Clip } from '../clip';
import { ClipRenderer, toBlob } from '../clip-renderer';
import { recordVideo } from './media-recorder';
import { planVideo, type VideoPlan, type Video } from './video-plan';

const NAME = 'wavecade-replay';
const EXTENSIONS = { mp4: 'mp4', webm: 'webm', quicktime: 'mov', jpeg: 'jpg' };

export interface ReplayFile {
  file: File;
  kind: 'video' | 'silent' | 'still';
}

/** The best file that this browser can make of a clip. */
export async function makeReplayFile(
  clip: Clip,
  mixDown: (plan: VideoPlan) => Promise<AudioBuffer>,
): Promise<ReplayFile> {
  const plan = planVideo(clip);
  const lacking = (what: string) => (error: unknown) => void console.warn(`${what} cannot be made here.`, error);
  const sound = await mixDown(plan).catch(lacking("A video's sound"));
  const renderer = new ClipRenderer(clip, lacking('A frame'));
  const encoded = async (): Promise<Video> =>
    (await import(/* webpackChunkName: "video" */ './encode')).encode(plan, renderer, sound);
  const video =
    (typeof VideoEncoder === 'function' ? await encoded().catch(lacking('An encoded video')) : undefined) ??
    (await recordVideo(plan, renderer, sound).catch(lacking('A video')));
  renderer.close();
  const blob = video?.blob ?? toBlob(clip.shots[shotIndexAt(clip, clip.peak)]);
  // A share sheet takes a type without its codecs.
  const [type] = blob.type.split(';');
  const extension = EXTENSIONS[type.split('/')[1] as keyof typeof EXTENSIONS] ?? 'webm';
  return {
    file: new File([blob], `${NAME}.${extension}`, { type }),
    kind: !video ? 'still' : video.hasSound ? 'video' : 'silent',
  };
}
