// From a coarse silhouette and its frame to a picture with a fine, soft edge and a rim.
import { clamp } from '../../../core/math';
import { MASK } from '../../shared/model-inputs';
import type { Picture } from '../../shared/picture';
import { PixelReader } from '../../shared/pixel-reader';
import type { Pixels, Region } from '../../shared/resample';
import { edgeVotes, voteAt } from './edge-colours';
import { addBone, type Bone } from './fingers';
import { rowAt } from './grid';
import type { Silhouette } from './silhouette';
import { COLOUR_WEIGHT, EDGE, GLEAM, GRAINY_GAIN, RIM, SOLID } from './tuning';

export interface Finish {
  /** Of the rim, if it has one. */
  colour: number | undefined;
  gain: number;
  /** The most that the picture may have. */
  pixels: number;
}

let bytes = new Uint8ClampedArray(0);
/** Of fingers alone. */
let depths = new Float32Array(0);
const rows = { soft: new Float32Array(MASK.width), halo: new Float32Array(MASK.width) };

/** The image holds until the next call. */
export function drawCutOut(
  picture: Picture,
  silhouette: Silhouette,
  fingers: readonly Bone[],
  finish: Finish,
): { image: Pixels; region: Region } {
  const { grid, soft, halo } = silhouette;
  const region = regionOf(silhouette.region, fingers, picture);
  const step = Math.max(1, Math.sqrt((region.width * region.height) / finish.pixels));
  const [width, height] = [region.width, region.height].map((side) => Math.max(1, Math.floor(side / step)));
  if (bytes.length < 4 * width * height)
    [bytes, depths] = [new Uint8ClampedArray(4 * width * height), new Float32Array(width * height)];
  bytes.fill(0, 0, 4 * width * height);
  if (fingers.length > 0) depths.fill(0, 0, width * height);
  for (const bone of fingers) addBone(bone, region, step, { width, height }, depths);

  const votes = edgeVotes(silhouette);
  const pixel = new PixelReader(picture, 255 * finish.gain);
  for (let row = 0, at = 0; row < height; row++) {
    const y = region.y + row * step;
    const down = (y - grid.y) / grid.cell;
    rowAt(soft, down, rows.soft);
    rowAt(halo, down, rows.halo);
    for (let column = 0; column < width; column++, at++) {
      const x = region.x + column * step;
      const across = (x - grid.x) / grid.cell;
      const glow = along(rows.halo, across);
      const finger = fingers.length > 0 ? depths[at] : 0;
      if (glow <= RIM.from && finger <= RIM.from) continue;
      const body = along(rows.soft, across);
      if (finish.gain < GRAINY_GAIN) pixel.readNearest(x, y);
      else pixel.read((x | 0) + 0.5, (y | 0) + 0.5);
      if (body >= SOLID) put(4 * at, pixel.red, pixel.green, pixel.blue, 1);
      else {
        const say = body > EDGE.from - COLOUR_WEIGHT / 3 ? voteAt(votes, across, down, pixel, 255 * finish.gain) : 0;
        const shown = smooth(
          Math.max(body + 4 * body * (1 - body) * (COLOUR_WEIGHT / finish.gain) * say, finger),
          EDGE,
        );
        if (finish.colour !== undefined)
          putWithRim(4 * at, pixel, shown, smooth(Math.max(body, glow, finger), RIM), finish.colour);
        else if (shown > 0) put(4 * at, pixel.red, pixel.green, pixel.blue, shown);
      }
    }
  }
  const image = { data: bytes.subarray(0, 4 * width * height), width, height };
  return { image, region: { ...region, width: width * step, height: height * step } };
}

function along(row: Float32Array, x: number): number {
  return x > 0 && x < row.length - 1 ? row[x | 0] + (row[(x | 0) + 1] - row[x | 0]) * (x - (x | 0)) : 0;
}

function putWithRim(at: number, pixel: PixelReader, shown: number, rim: number, colour: number): void {
  const alpha = shown + (1 - shown) * rim;
  const own = shown / alpha;
  const white = (1 - own) * GLEAM * rim * rim * rim;
  const tint = 1 - own - white;
  put(
    at,
    own * pixel.red + tint * (colour >> 16) + 255 * white,
    own * pixel.green + tint * ((colour >> 8) & 255) + 255 * white,
    own * pixel.blue + tint * (colour & 255) + 255 * white,
    alpha,
  );
}

/** As whole numbers, which a clamped array takes much faster than fractions. */
function put(at: number, red: number, green: number, blue: number, alpha: number): void {
  bytes[at] = red | 0;
  bytes[at + 1] = green | 0;
  bytes[at + 2] = blue | 0;
  bytes[at + 3] = (255 * alpha + 0.5) | 0;
}

/** Takes in the fingers, and nothing beyond the picture. */
function regionOf(own: Region, fingers: readonly Bone[], { width, height }: Picture): Region {
  const span = (axis: 'x' | 'y', length: number, limit: number): number[] => {
    const places = fingers.flatMap(({ to, radius }) => [to[axis] - 2 * radius, to[axis] + 2 * radius]);
    places.push(own[axis], own[axis] + length);
    return [Math.min(...places), Math.max(...places)].map((place) => Math.round(clamp(place, 0, limit - 2)));
  };
  const [[left, right], [top, bottom]] = [span('x', own.width, width), span('y', own.height, height)];
  return { x: left, y: top, width: right - left, height: bottom - top };
}

function smooth(value: number, { from, to }: typeof RIM): number {
  const share = clamp((value - from) / (to - from), 0, 1);
  return share * share * (3 - 2 * share);
}
