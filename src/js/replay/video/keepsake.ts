import { shotIndexAt, type Clip } from '../clip';
import { Projector, toBlob } from '../projector';
import { film } from './film';
import { reelOf, type Reel, type Video } from './reel';

const NAME = 'wavecade-replay';
const EXTENSIONS = { mp4: 'mp4', webm: 'webm', quicktime: 'mov', jpeg: 'jpg' };

export interface Keepsake {
  file: File;
  kind: 'video' | 'silent' | 'still';
}

/** The best file that this browser can make of a clip. */
export async function makeKeepsake(clip: Clip, mixDown: (reel: Reel) => Promise<AudioBuffer>): Promise<Keepsake> {
  const reel = reelOf(clip);
  const lacking = (what: string) => (error: unknown) => void console.warn(`${what} cannot be made here.`, error);
  const sound = await mixDown(reel).catch(lacking("A video's sound"));
  const projector = new Projector(clip, lacking('A frame'));
  const encoded = async (): Promise<Video> =>
    (await import(/* webpackChunkName: "video" */ './encode')).encode(reel, projector, sound);
  const video =
    (typeof VideoEncoder === 'function' ? await encoded().catch(lacking('An encoded video')) : undefined) ??
    (await film(reel, projector, sound).catch(lacking('A video')));
  projector.close();
  const blob = video?.blob ?? toBlob(clip.shots[shotIndexAt(clip, clip.peak)]);
  // A share sheet takes a type without its codecs.
  const [type] = blob.type.split(';');
  const extension = EXTENSIONS[type.split('/')[1] as keyof typeof EXTENSIONS] ?? 'webm';
  return {
    file: new File([blob], `${NAME}.${extension}`, { type }),
    kind: !video ? 'still' : video.hasSound ? 'video' : 'silent',
  };
}
