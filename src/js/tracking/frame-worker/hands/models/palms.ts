import { distance, sigmoid, type CameraPoint } from '../../../../core/math';
import { cropToCamera, uprightAngle, type Crop } from '../../../shared/crop';
import { INPUT_SIZES } from '../../../shared/model-inputs';
import { anchorCentres } from '../../models/anchors';
import { SAME_PALM } from '../tuning';

/** `quickPalms` takes a quarter of the time, and suits a crop of a few hand lengths. */
export type PalmModel = 'palms' | 'quickPalms';

/** A palm's box, with the model's confidence as a logit. */
export interface Palm extends Crop {
  logit: number;
}

export function palmAnchors(size: number): Float32Array {
  return anchorCentres(size, [
    [8, 2],
    [16, 6],
  ]);
}

const ANCHORS = { palms: palmAnchors(INPUT_SIZES.palms), quickPalms: palmAnchors(INPUT_SIZES.quickPalms) };
export const VALUES_PER_ANCHOR = 18;
/** Where an anchor's values hold the box's centre, its size, the wrist and the middle knuckle. */
const AT = { centre: 0, size: 2, wrist: 4, knuckle: 8 };

/** The palms in one run of the model on `crop`, surest first. */
export function decodePalms(model: PalmModel, [boxes, logits]: Float32Array[], crop: Crop, minLogit: number): Palm[] {
  const votes: Palm[] = [];
  for (let anchor = 0; anchor < logits.length; anchor++) {
    if (logits[anchor] >= minLogit) votes.push({ ...decodeAnchor(model, boxes, anchor, crop), logit: logits[anchor] });
  }
  votes.sort((a, b) => b.logit - a.logit);
  const groups: Palm[][] = [];
  for (const vote of votes) {
    const group = groups.find(([best]) => distance(best, vote) < SAME_PALM * best.side);
    if (group) group.push(vote);
    else groups.push([vote]);
  }
  return groups.map(blend);
}

/** The crop that holds the whole hand of this palm, upright. */
export function cropAroundPalm({ x, y, side, angle }: Crop): Crop {
  return { x: x + (Math.sin(angle) * side) / 2, y: y - (Math.cos(angle) * side) / 2, side: 2.6 * side, angle };
}

function decodeAnchor(model: PalmModel, boxes: Float32Array, anchor: number, crop: Crop): Crop {
  const [x, y] = ANCHORS[model].subarray(anchor * 2);
  const value = (offset: number): number => boxes[anchor * VALUES_PER_ANCHOR + offset] / INPUT_SIZES[model];
  const point = (offset: number): CameraPoint =>
    cropToCamera(crop, { x: x + value(offset), y: y + value(offset + 1) }, { x: 0, y: 0 });
  const wrist = point(AT.wrist);
  const knuckle = point(AT.knuckle);
  return {
    ...point(AT.centre),
    side: Math.max(value(AT.size), value(AT.size + 1)) * crop.side,
    angle: uprightAngle(knuckle.x - wrist.x, knuckle.y - wrist.y),
  };
}

/** Neighbouring anchors see the same palm; their weighted mean is steadier than the best alone. */
function blend(votes: Palm[]): Palm {
  const weight = (vote: Palm): number => sigmoid(vote.logit);
  const total = votes.reduce((sum, vote) => sum + weight(vote), 0);
  const average = (read: (vote: Palm) => number): number =>
    votes.reduce((sum, vote) => sum + read(vote) * weight(vote), 0) / total;
  return {
    x: average((vote) => vote.x),
    y: average((vote) => vote.y),
    side: average((vote) => vote.side),
    angle: Math.atan2(
      average((vote) => Math.sin(vote.angle)),
      average((vote) => Math.cos(vote.angle)),
    ),
    logit: votes[0].logit,
  };
}
