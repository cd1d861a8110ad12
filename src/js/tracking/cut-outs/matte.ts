// From a coarse silhouette and its frame to a picture with a fine, soft edge and a rim.
import { clamp, norm } from '../../core/math';
import type { Picture } from '../frames/picture';
import { PixelReader } from '../frames/pixel-reader';
import type { Pixels, Region } from '../frames/resample';
import { edgeVotes } from './edge-colours';
import type { Bone } from './fingers';
import { valueAt } from './grid';
import type { Silhouette } from './silhouette';

/** In depth, which runs from 0 outside to 1 inside over about three cells: where the rim and the person begin and are whole. */
const RIM = { from: 0.04, to: 0.42 };
const EDGE = { from: 0.46, to: 0.7 };
/** How far a pixel's colour may move the edge. */
const COLOUR_SAY = 0.75;
/** The rim's share of white, where it meets the person. */
const GLEAM = 0.45;

export interface Finish {
  colour: number;
  gain: number;
  /** The most that the picture may have. */
  pixels: number;
}

let depths = new Float32Array(0);

export function drawCutOut(
  picture: Picture,
  silhouette: Silhouette,
  fingers: readonly Bone[],
  { colour, gain, pixels }: Finish,
): { image: Pixels; region: Region } {
  const { grid, soft } = silhouette;
  const region = regionOf(silhouette.region, fingers, picture);
  const step = Math.max(1, Math.sqrt((region.width * region.height) / pixels));
  const [width, height] = [region.width, region.height].map((side) => Math.max(1, Math.floor(side / step)));
  if (depths.length < width * height) depths = new Float32Array(width * height);
  depths.fill(0, 0, width * height);
  for (const bone of fingers) addBone(bone, region, step, width, height);

  const data = new Uint8ClampedArray(4 * width * height);
  const votes = edgeVotes(silhouette);
  const pixel = new PixelReader(picture, 255 * gain);
  const [red, green, blue] = [colour >> 16, (colour >> 8) & 255, colour & 255];
  for (let row = 0, at = 0; row < height; row++) {
    const y = region.y + row * step;
    const down = (y - grid.y) / grid.cell;
    for (let column = 0; column < width; column++, at++) {
      const x = region.x + column * step;
      const across = (x - grid.x) / grid.cell;
      const body = valueAt(soft, across, down);
      const depth = Math.max(body, depths[at]);
      if (depth <= RIM.from) continue;
      pixel.read(x, y);
      let shown = 1;
      if (body < 0.97) {
        const vote =
          (pixel.red * valueAt(votes, across, down, 4, 0) +
            pixel.green * valueAt(votes, across, down, 4, 1) +
            pixel.blue * valueAt(votes, across, down, 4, 2)) /
            (255 * gain) +
          valueAt(votes, across, down, 4, 3);
        const say = 4 * body * (1 - body) * COLOUR_SAY * clamp(vote, -0.5, 0.5);
        shown = smooth(Math.max(body + say, depths[at]), EDGE);
      }
      const rim = smooth(depth, RIM);
      const white = GLEAM * rim * rim * rim;
      const alpha = shown + (1 - shown) * rim;
      const own = shown / alpha;
      // Whole numbers, which a clamped array takes much faster than fractions.
      data[4 * at] = (own * pixel.red + (1 - own) * (red + (255 - red) * white)) | 0;
      data[4 * at + 1] = (own * pixel.green + (1 - own) * (green + (255 - green) * white)) | 0;
      data[4 * at + 2] = (own * pixel.blue + (1 - own) * (blue + (255 - blue) * white)) | 0;
      data[4 * at + 3] = (255 * alpha + 0.5) | 0;
    }
  }
  return { image: { data, width, height }, region: { ...region, width: width * step, height: height * step } };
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

/** A bone's depth is a half at its surface, and none at twice its radius. */
function addBone({ from, to, radius }: Bone, region: Region, step: number, width: number, height: number): void {
  const [x, y] = [(from.x - region.x) / step, (from.y - region.y) / step];
  const [alongX, alongY, reach] = [(to.x - from.x) / step, (to.y - from.y) / step, (2 * radius) / step];
  const span = (start: number, along: number, count: number): number[] =>
    [start + Math.min(0, along) - reach, start + Math.max(0, along) + reach].map((end) => clamp(end | 0, 0, count - 1));
  const [[left, right], [top, bottom]] = [span(x, alongX, width), span(y, alongY, height)];
  for (let row = top; row <= bottom; row++) {
    for (let column = left; column <= right; column++) {
      const share = clamp(((column - x) * alongX + (row - y) * alongY) / (alongX ** 2 + alongY ** 2 || 1), 0, 1);
      const depth = 1.15 - (1.3 * norm(column - x - share * alongX, row - y - share * alongY)) / reach;
      if (depth > depths[row * width + column]) depths[row * width + column] = depth;
    }
  }
}

function smooth(value: number, { from, to }: typeof RIM): number {
  const share = clamp((value - from) / (to - from), 0, 1);
  return share * share * (3 - 2 * share);
}
