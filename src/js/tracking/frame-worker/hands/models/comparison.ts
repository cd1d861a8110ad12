import { norm, sigmoid } from '../../../../core/math';
import { LANDMARK_COUNT } from '../../../shared/landmarks';
import { INPUT_SIZES } from '../../../shared/model-inputs';
import type { Comparison } from '../../models/trial';
import { PRESENCE } from '../tuning';
import { VALUES_PER_ANCHOR, type PalmModel } from './palms';

type Outputs = Float32Array[];

/** How a backend for hands is judged. */
export const HAND_COMPARISON: Comparison = {
  readers: ['landmarks'],
  others: (['palms', 'quickPalms'] as const).map((model) => ({
    model,
    input: (pixels) => asPalmInput(model, pixels),
    gap: (own, offered) => palmGap(model, own, offered),
  })),
  isSure: ([, [presence]]) => presence >= PRESENCE.sure,
  compare: (own, offered) => ({ gap: landmarkGap(own, offered), presenceGap: Math.abs(own[1][0] - offered[1][0]) }),
};

/** The mean over the landmarks, in sides of the crop. */
function landmarkGap([own]: Outputs, [other]: Outputs): number {
  let gap = 0;
  for (let at = 0; at < own.length; at += 3) gap += norm(own[at] - other[at], own[at + 1] - other[at + 1]);
  return gap / LANDMARK_COUNT / INPUT_SIZES.landmarks;
}

/** The worst of any anchor's confidence, and of the surest anchor's box in sides of the crop. */
function palmGap(model: PalmModel, [boxes, logits]: Outputs, [otherBoxes, otherLogits]: Outputs): number {
  let [gap, surest] = [0, 0];
  for (let anchor = 0; anchor < logits.length; anchor++) {
    gap = Math.max(gap, Math.abs(sigmoid(logits[anchor]) - sigmoid(otherLogits[anchor])));
    if (logits[anchor] > logits[surest]) surest = anchor;
  }
  for (let at = surest * VALUES_PER_ANCHOR; at < (surest + 1) * VALUES_PER_ANCHOR; at++)
    gap = Math.max(gap, Math.abs(boxes[at] - otherBoxes[at]) / INPUT_SIZES[model]);
  return gap;
}

/** A landmark model's input at a palm model's size, so that the palm models are compared on a real hand too. */
function asPalmInput(model: PalmModel, pixels: Float32Array): Float32Array<ArrayBuffer> {
  const side = INPUT_SIZES[model];
  const from = (place: number): number => Math.floor((place * INPUT_SIZES.landmarks) / side);
  return Float32Array.from({ length: side * side * 3 }, (_, at) => {
    const pixel = Math.floor(at / 3);
    return pixels[3 * (from(Math.floor(pixel / side)) * INPUT_SIZES.landmarks + from(pixel % side)) + (at % 3)];
  });
}
