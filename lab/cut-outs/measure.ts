// `npm run lab -- --cut-outs`: how much of the room a cut-out shows, and how much of its person it leaves out.
import { mean, type Size } from '../../src/js/core/math';
import type { CutOut } from '../../src/js/tracking/shared/cut-out';
import type { Pixels } from '../../src/js/tracking/shared/resample';
import type { Flags } from '../flags';
import { openClip, withFilm, type Clip } from '../footage/clip';
import { Decoder } from '../footage/video';
import { MACHINES } from '../machine/machines';
import { footage } from '../paths';
import { Session, type Setup } from '../session';
import { requireFootage } from '../table/plan';
import { keyedFilm, type Key } from './keyed-film';

/** Shares: of the cut-out's area that is room, and of the person that is missing. */
export interface CutOutFigures {
  room: number;
  missing: number;
  /** How many were judged. */
  cutOuts: number;
}

const PLAYED_MS = 7000;
/** The true outline is no surer than this many pixels, as the video's colours are at half size. */
const LEEWAY = 2;

/** Levels by which the dancer differs from her room. */
const UNLIKE = 30;
/** The U from which a pixel is a blue wall. White shoes are as blue, but brighter than the floor, which begins this far `down`. */
const BLUE = { u: 141, shoes: { y: 203, u: 150, down: 0.82 } };

/** One clip's room is known without her, and the other's is all blue. */
export const KEYED_CLIPS: Record<string, (clip: Clip) => Promise<Key>> = {
  async dancer(clip) {
    const decoder = new Decoder(footage('../rig/empty-room.jpg'), { ...clip, fps: 25 });
    const room = await decoder.next().finally(decoder.close);
    const gap = (frame: Uint8Array, at: number): number => Math.abs(frame[at] - room[at]);
    return (frame, y, u, v) => gap(frame, y) + 2 * (gap(frame, u) + gap(frame, v)) > UNLIKE;
  },
  async squats({ width, height }) {
    const { shoes } = BLUE;
    return (frame, y, u) =>
      frame[u] < BLUE.u || (y > shoes.down * width * height && frame[y] > shoes.y && frame[u] < shoes.u);
  },
};

export async function measureCutOuts(
  name: string,
  isMarked: boolean,
  { machine, ms = PLAYED_MS }: Setup & { ms?: number } = {},
): Promise<CutOutFigures> {
  const clip = openClip(footage(`bodies/${name}.mp4`));
  const key = await KEYED_CLIPS[name](clip);
  return withFilm(clip, ms, async (plain) => {
    const film = keyedFilm(plain, key, isMarked);
    const session = new Session(film, {
      machine,
      options: { video: 'scene' },
      situation: { game: { needs: 'camera', isOpenToAll: true } },
    });
    session.rig.configure({ ...session.rig.settings, hasRims: false });
    const seen: Omit<CutOutFigures, 'cutOuts'>[] = [];
    session.rig.webcam.cutOut.on((cutOut) => {
      const truth = film.truthAt(cutOut.time);
      if (truth) seen.push(compare(cutOut, truth, clip));
    });
    await session.play(ms);
    return {
      room: mean(seen.map(({ room }) => room)),
      missing: mean(seen.map(({ missing }) => missing)),
      cutOuts: seen.length,
    };
  });
}

export async function judgeCutOuts({ machine }: Flags): Promise<Record<string, CutOutFigures>> {
  requireFootage();
  const rows: Record<string, CutOutFigures> = {};
  for (const name of Object.keys(KEYED_CLIPS)) {
    for (const isMarked of [true, false]) {
      const title = `${name}, ${isMarked ? 'over the marker' : 'in its room'}`;
      const { room, missing } = (rows[title] = await measureCutOuts(name, isMarked, { machine: MACHINES[machine] }));
      console.log(
        `${title.padEnd(26)} ${(100 * room).toFixed(1)}% is room, and ${(100 * missing).toFixed(1)}% is missing`,
      );
    }
  }
  return rows;
}

/** What is more than half opaque counts as shown. */
function compare({ image, region }: CutOut, truth: Uint8Array, { width }: Size): Omit<CutOutFigures, 'cutOuts'> {
  // The lab's bitmaps are plain pixels.
  const { data, ...size } = image as unknown as Pixels;
  const step = region.width / size.width;
  const around = [-1, 0, 1].flatMap((down) => [-1, 0, 1].map((across) => LEEWAY * (down * width + across)));
  const count = { shown: 0, room: 0, person: 0, missing: 0 };
  for (let at = 0; at < truth.length; at++) {
    const column = Math.round(((at % width) - region.x) / step);
    const row = Math.round((Math.floor(at / width) - region.y) / step);
    const isShown = column >= 0 && column < size.width && data[4 * (row * size.width + column) + 3] > 127;
    count.shown += Number(isShown);
    count.person += truth[at];
    if (Number(isShown) !== truth[at] && around.every((near) => truth[at + near] === truth[at]))
      count[isShown ? 'room' : 'missing']++;
  }
  return { room: count.room / count.shown, missing: count.missing / count.person };
}
