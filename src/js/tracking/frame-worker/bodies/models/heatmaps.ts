// From the body model's heatmaps to joints.
import { distance, sigmoid, type CameraPoint } from '../../../../core/math';
import { REACH_IN_TORSOS, type Joint } from '../../../shared/body';
import { cropToCamera, type Crop } from '../../../shared/crop';
import { INPUT_SIZES } from '../../../shared/model-inputs';
import { CROP_IN_TORSOS, WITHIN } from '../tuning';

export const HEATMAP_SIDE = INPUT_SIZES.joints / 4;
export const CHANNELS = 39;
/** By the person's own left and right. The hips' and legs' channels hold nothing of use at this size. */
export const CHANNEL = {
  nose: 0,
  shoulder: [11, 12],
  elbow: [13, 14],
  wrist: [15, 16],
  little: [17, 18],
  index: [19, 20],
};

const MIDDLE = { x: (HEATMAP_SIDE - 1) / 2, y: (HEATMAP_SIDE - 1) / 2 };
/** Cells to each side of a peak that are averaged, for a place between cells. */
const SPREAD = 2;

export interface BodyReading {
  nose: Joint;
  /** Left, then right, as the model takes them to be. */
  shoulders: Joint[];
  elbows: Joint[];
  /** For each side, the two likeliest places of its hand. One channel often lights up on both hands. */
  hands: Joint[][];
}

/** `doubt` is taken from every confidence's logit. */
export function decodeHeatmaps(
  heatmaps: Float32Array,
  crop: Crop,
  torsosAcross = CROP_IN_TORSOS,
  doubt = 0,
): BodyReading {
  const cells = (torsos: number): number => (torsos * HEATMAP_SIDE) / torsosAcross;
  const inCamera = ({ x, y, confidence }: Joint): Joint => ({
    ...cropToCamera(crop, { x: (x + 0.5) / HEATMAP_SIDE, y: (y + 0.5) / HEATMAP_SIDE }, { x: 0, y: 0 }),
    confidence: confidence / (confidence + (1 - confidence) * Math.exp(doubt)),
  });
  const joint = (channel: number, torsos: number): Joint => inCamera(peak(heatmaps, [channel], MIDDLE, cells(torsos)));
  const hand = (side: number, except?: CameraPoint): Joint => {
    const isTaken = except && ((cell: CameraPoint) => distance(cell, except) < cells(WITHIN.sameHand));
    const knuckles = peak(
      heatmaps,
      [CHANNEL.index[side], CHANNEL.little[side]],
      MIDDLE,
      cells(REACH_IN_TORSOS),
      isTaken,
    );
    // A real hand has a wrist beside it.
    const wrist = peak(heatmaps, [CHANNEL.wrist[side]], knuckles, cells(WITHIN.wristOfHand));
    return { ...knuckles, confidence: (knuckles.confidence + wrist.confidence) / 2 };
  };
  return {
    nose: joint(CHANNEL.nose, WITHIN.nose),
    shoulders: CHANNEL.shoulder.map((channel) => joint(channel, WITHIN.shoulder)),
    elbows: CHANNEL.elbow.map((channel) => joint(channel, WITHIN.elbow)),
    hands: [0, 1].map((side) => {
      const likeliest = hand(side);
      return [likeliest, hand(side, likeliest)].map(inCamera);
    }),
  };
}

/** The highest place of some channels' mean, in cells, within `radius` of `around`. */
function peak(
  heatmaps: Float32Array,
  channels: number[],
  around: CameraPoint,
  radius: number,
  isTaken?: (cell: CameraPoint) => boolean,
): Joint {
  const logitAt = (x: number, y: number): number => {
    let sum = 0;
    for (const channel of channels) sum += heatmaps[(y * HEATMAP_SIDE + x) * CHANNELS + channel];
    return sum / channels.length;
  };
  const [best, cell] = [
    { x: 0, y: 0, logit: -Infinity },
    { x: 0, y: 0 },
  ];
  eachCell(around, radius, (x, y) => {
    const logit = logitAt(x, y);
    if (!(logit > best.logit)) return;
    cell.x = x;
    cell.y = y;
    if (distance(cell, around) > radius || isTaken?.(cell)) return;
    Object.assign(best, cell, { logit });
  });
  const sum = { x: 0, y: 0, weight: Number.MIN_VALUE };
  eachCell(best, SPREAD, (x, y) => {
    const weight = sigmoid(logitAt(x, y)) ** 2;
    sum.x += x * weight;
    sum.y += y * weight;
    sum.weight += weight;
  });
  return { x: sum.x / sum.weight, y: sum.y / sum.weight, confidence: sigmoid(best.logit) };
}

function eachCell({ x, y }: CameraPoint, reach: number, visit: (x: number, y: number) => void): void {
  const last = (middle: number): number => Math.min(HEATMAP_SIDE - 1, middle + reach);
  for (let row = Math.max(0, Math.ceil(y - reach)); row <= last(y); row++)
    for (let column = Math.max(0, Math.ceil(x - reach)); column <= last(x); column++) visit(column, row);
}
