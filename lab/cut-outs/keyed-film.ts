// Real people whose true outline is known, since the room behind them is.
import type { Size } from '../../src/js/core/math';
import type { Film } from '../machine/virtual-camera';

/** Y, U and V of a green that nobody wears. */
const MARKER = [145, 54, 34];

/** Of the picture. A speck or a hole that is smaller is the video's noise. */
const SMALLEST = { person: 0.002, hole: 0.0003 };

/** Whether a pixel of a frame is a person's. It gets the places of the pixel's Y, U and V. */
export type Key = (frame: Uint8Array, y: number, u: number, v: number) => boolean;

export interface KeyedFilm extends Film {
  /** By pixel, 1 for a person. Only the last second's frames are kept. */
  truthAt(time: number): Uint8Array | undefined;
}

/**  With `isMarked`, the marker colour replaces the room. */
export function keyedFilm(film: Film, key: Key, isMarked: boolean): KeyedFilm {
  const truths = new Map<number, Uint8Array>();
  async function frameAt(time: number): Promise<Uint8Array> {
    const frame = Uint8Array.from(await film.frameAt(time));
    const truth = keyOut(frame, key, film);
    truths.set(Math.round(time), truth);
    for (const then of truths.keys()) if (time - then > 1000) truths.delete(then);
    for (let at = 0; isMarked && at < truth.length; at++) {
      if (truth[at]) continue;
      const chroma = chromaOf(at, film);
      [frame[at], frame[chroma], frame[chroma + truth.length / 4]] = MARKER;
    }
    return frame;
  }
  return { ...film, frameAt, truthAt: (time) => truths.get(Math.round(time)) };
}

/** Where a pixel's U is. Its V is a quarter of a picture further on. */
function chromaOf(at: number, { width, height }: Size): number {
  return width * height + (Math.floor(at / width) >> 1) * (width >> 1) + ((at % width) >> 1);
}

function keyOut(frame: Uint8Array, key: Key, size: Size): Uint8Array {
  const truth = new Uint8Array(size.width * size.height);

  for (let at = 0; at < truth.length; at++) {
    const chroma = chromaOf(at, size);
    truth[at] = Number(key(frame, at, chroma, chroma + truth.length / 4));
  }
  flipSmallAreas(truth, size.width, 1, SMALLEST.person * truth.length);
  flipSmallAreas(truth, size.width, 0, SMALLEST.hole * truth.length);
  return truth;
}

function flipSmallAreas(mask: Uint8Array, width: number, value: number, smallest: number): void {
  const [isSeen, area] = [new Uint8Array(mask.length), new Int32Array(mask.length)];
  const steps = [-1, 1, -width, width];
  for (let start = 0; start < mask.length; start++) {
    if (isSeen[start] || mask[start] !== value) continue;
    let count = 1;
    [area[0], isSeen[start]] = [start, 1];
    for (let done = 0; done < count; done++) {
      for (const step of steps) {
        const next = area[done] + step;
        if (isSeen[next] === 0 && mask[next] === value) isSeen[(area[count++] = next)] = 1;
      }
    }
    if (count < smallest) for (const at of area.subarray(0, count)) mask[at] = 1 - value;
  }
}
