// From the body model's heatmaps to joints.
import { distance, sigmoid, type CameraPoint } from '../../../../core/math';
import { REACH_IN_TORSOS, type Joint } from '../../../shared/body';
import { cropToCamera, type Crop } from '../../../shared/crop';
import { INPUT_SIZES } from '../../../shared/model-inputs';
import { CROP, LEGS, WITHIN } from '../tuning';

/** Cells to a row. There are more rows than that, as the input is taller than it is wide. */
export const HEATMAP_SIDE = INPUT_SIZES.joints / 4;
export const CHANNELS = 39;
/** By the person's own left and right. */
export const CHANNEL = {
  nose: 0,
  shoulder: [11, 12],
  elbow: [13, 14],
  wrist: [15, 16],
  little: [17, 18],
  index: [19, 20],
  hip: [23, 24],
  knee: [25, 26],
  ankle: [27, 28],
};

/** The cell where the middle of the shoulders should be. */
const MIDDLE = { x: (HEATMAP_SIDE - 1) / 2, y: CROP.shouldersAt * HEATMAP_SIDE - 0.5 };
/** Cells to each side of a peak that are averaged, for a place between cells. */
const SPREAD = 2;

export interface BodyReading {
  nose: Joint;
  /** Left, then right, as the model takes them to be. */
  shoulders: Joint[];
  elbows: Joint[];
  hips: Joint[];
  knees: Joint[];
  ankles: Joint[];
  /** For each side, the two likeliest places of its hand. One channel often lights up on both hands. */
  hands: Joint[][];
}

export function decodeHeatmaps(heatmaps: Float32Array, crop: Crop, torsosAcross = CROP.torsos): BodyReading {
  const cells = (torsos: number): number => (torsos * HEATMAP_SIDE) / torsosAcross;
  const inCamera = ({ x, y, confidence }: Joint): Joint => ({
    ...cropToCamera(crop, { x: (x + 0.5) / HEATMAP_SIDE, y: (y + 0.5) / HEATMAP_SIDE }, { x: 0, y: 0 }),
    confidence,
  });
  const joint = (channel: number, torsos: number, around = MIDDLE): Joint =>
    inCamera(peak(heatmaps, [channel], around, cells(torsos)));
  const legs = (part: keyof typeof LEGS): Joint[] =>
    CHANNEL[part].map((channel) => joint(channel, WITHIN[part], { x: MIDDLE.x, y: MIDDLE.y + cells(LEGS[part]) }));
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
    hips: legs('hip'),
    knees: legs('knee'),
    ankles: legs('ankle'),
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
  const rows = heatmaps.length / CHANNELS / HEATMAP_SIDE;
  eachCell(around, radius, rows, (x, y) => {
    const logit = logitAt(x, y);
    if (!(logit > best.logit)) return;
    cell.x = x;
    cell.y = y;
    if (distance(cell, around) > radius || isTaken?.(cell)) return;
    Object.assign(best, cell, { logit });
  });
  const sum = { x: 0, y: 0, weight: Number.MIN_VALUE };
  eachCell(best, SPREAD, rows, (x, y) => {
    const weight = sigmoid(logitAt(x, y)) ** 2;
    sum.x += x * weight;
    sum.y += y * weight;
    sum.weight += weight;
  });
  return { x: sum.x / sum.weight, y: sum.y / sum.weight, confidence: sigmoid(best.logit) };
}

function eachCell({ x, y }: CameraPoint, reach: number, rows: number, visit: (x: number, y: number) => void): void {
  const [right, bottom] = [Math.min(HEATMAP_SIDE - 1, x + reach), Math.min(rows - 1, y + reach)];
  for (let row = Math.max(0, Math.ceil(y - reach)); row <= bottom; row++)
    for (let column = Math.max(0, Math.ceil(x - reach)); column <= right; column++) visit(column, row);
}
