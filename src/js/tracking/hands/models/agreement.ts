import { norm, sigmoid } from '../../../core/math';
import type { Subject } from '../../worker/trial';
import { LANDMARK_COUNT } from '../landmarks';
import { LANDMARK_INPUT } from './hand-crop';
import { PRESENCE } from './hand-models';
import { PALM_INPUTS, VALUES_PER_ANCHOR, type PalmModel } from './palms';

type Outputs = Float32Array[];

/** How an engine for hands is judged. */
export const HAND_TRIAL: Subject = {
  readers: ['landmarks'],
  others: (['look', 'glance'] as const).map((model) => ({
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
  return gap / LANDMARK_COUNT / LANDMARK_INPUT;
}

/** The worst of any anchor's confidence, and of the surest anchor's box in sides of the crop. */
function palmGap(model: PalmModel, [boxes, logits]: Outputs, [otherBoxes, otherLogits]: Outputs): number {
  let [gap, surest] = [0, 0];
  for (let anchor = 0; anchor < logits.length; anchor++) {
    gap = Math.max(gap, Math.abs(sigmoid(logits[anchor]) - sigmoid(otherLogits[anchor])));
    if (logits[anchor] > logits[surest]) surest = anchor;
  }
  for (let at = surest * VALUES_PER_ANCHOR; at < (surest + 1) * VALUES_PER_ANCHOR; at++)
    gap = Math.max(gap, Math.abs(boxes[at] - otherBoxes[at]) / PALM_INPUTS[model]);
  return gap;
}

/** A landmark model's input at a palm model's size, so that the palm models are compared on a real hand too. */
function asPalmInput(model: PalmModel, pixels: Float32Array): Float32Array<ArrayBuffer> {
  const side = PALM_INPUTS[model];
  const from = (place: number): number => Math.floor((place * LANDMARK_INPUT) / side);
  return Float32Array.from({ length: side * side * 3 }, (_, at) => {
    const pixel = Math.floor(at / 3);
    return pixels[3 * (from(Math.floor(pixel / side)) * LANDMARK_INPUT + from(pixel % side)) + (at % 3)];
  });
}
