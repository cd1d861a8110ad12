// What is done to a crop before a body model sees it.
import { clamp } from '../../../core/math';
import type { Picture } from '../../frames/picture';
import type { Crop } from '../../models/crop';
import { gainFor, sampleCrop } from '../../models/sampling';
import type { Stance } from '../body';
import { HEATMAP_INPUT } from './heatmaps';
import { DETECTOR_INPUT } from './people';

/** A neighbour, in their own torsos: to each side of their middle, and above their shoulders. */
const NEIGHBOUR = { side: 0.45, up: 0.8 };
/** Torsos to each side of the middle that are always left to the person who is being read. */
const OWN_SIDE = 0.5;
const GREY = 0.5;

export function sampleForDetector(picture: Picture, crop: Crop, out: Float32Array): void {
  sampleCrop(picture, crop, DETECTOR_INPUT, out, gainFor(picture, crop));
  // The detector's black is -1.
  for (let at = 0; at < out.length; at++) out[at] = 2 * out[at] - 1;
}

/** The model follows one person, and would mix a neighbour's limbs in. So each neighbour is greyed out, from the head down. */
export function sampleForJoints(
  picture: Picture,
  crop: Crop,
  person: Stance,
  neighbours: readonly Stance[],
  out: Float32Array,
): void {
  sampleCrop(picture, crop, HEATMAP_INPUT, out, gainFor(picture, crop));
  const cell = (pixel: number, middle: number): number =>
    clamp(Math.round(((pixel - middle) / crop.side + 0.5) * HEATMAP_INPUT), 0, HEATMAP_INPUT);
  for (const { x, y, torso } of neighbours) {
    let [left, right] = [x - NEIGHBOUR.side * torso, x + NEIGHBOUR.side * torso];
    if (x < person.x) right = Math.min(right, person.x - OWN_SIDE * person.torso);
    else left = Math.max(left, person.x + OWN_SIDE * person.torso);
    for (let row = cell(y - NEIGHBOUR.up * torso, crop.y); row < HEATMAP_INPUT; row++)
      out.fill(GREY, 3 * (row * HEATMAP_INPUT + cell(left, crop.x)), 3 * (row * HEATMAP_INPUT + cell(right, crop.x)));
  }
}
