// What is done to a crop before a body model sees it.
import { clamp } from '../../../../core/math';
import type { BodyPosition } from '../../../shared/body';
import type { Crop } from '../../../shared/crop';
import { INPUT_SIZES } from '../../../shared/model-inputs';
import type { Picture } from '../../../shared/picture';
import { gainFor, sampleCrop } from '../../models/sampling';
import { NEIGHBOUR, OWN_SIDE } from '../tuning';

const GREY = 0.5;

/** The detector sees the plainest face in a group and little else, so those who are `known` may be greyed out. */
export function sampleForDetector(
  picture: Picture,
  crop: Crop,
  known: readonly BodyPosition[],
  out: Float32Array,
): void {
  sampleCrop(picture, crop, INPUT_SIZES.people, out, gainFor(picture, crop));
  for (const person of known) greyOut(person, Infinity, crop, INPUT_SIZES.people, out);
  // The detector's black is -1.
  for (let at = 0; at < out.length; at++) out[at] = 2 * out[at] - 1;
}

/** The model follows the one person in the middle, and would mix a neighbour in. Only their head is hidden, since a hand may be in front of the rest. */
export function sampleForJoints(
  picture: Picture,
  crop: Crop,
  { x, torso }: BodyPosition,
  neighbours: readonly BodyPosition[],
  out: Float32Array,
): void {
  sampleCrop(picture, crop, INPUT_SIZES.joints, out, gainFor(picture, crop));
  for (const other of neighbours) {
    const within: [number, number] = other.x < x ? [-Infinity, x - OWN_SIDE * torso] : [x + OWN_SIDE * torso, Infinity];
    greyOut(other, NEIGHBOUR.down, crop, INPUT_SIZES.joints, out, within);
  }
}

/** From the top of the head to so many torsos `down` from the shoulders, and no further to the sides than `least` and `most`. */
function greyOut(
  { x, y, torso }: BodyPosition,
  down: number,
  crop: Crop,
  size: number,
  out: Float32Array,
  [least, most] = [-Infinity, Infinity],
): void {
  const cell = (pixel: number, middle: number): number =>
    clamp(Math.round(((pixel - middle) / crop.side + 0.5) * size), 0, size);
  const [left, right] = [-1, 1].map((side) => cell(clamp(x + side * NEIGHBOUR.side * torso, least, most), crop.x));
  const [top, bottom] = [-NEIGHBOUR.up, down].map((torsos) => cell(y + torsos * torso, crop.y));
  for (let row = top; row < bottom; row++) out.fill(GREY, 3 * (row * size + left), 3 * (row * size + right));
}
