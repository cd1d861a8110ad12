import { distance, mean, sigmoid } from '../../../../core/math';
import type { Joint } from '../../../shared/body';
import { blankInput } from '../../../shared/model-inputs';
import type { Job } from '../../../shared/protocol';
import type { Comparison } from '../../models/trial';
import { decodeHeatmaps } from './heatmaps';

const UNIT_CROP = { x: 0.5, y: 0.5, side: 1, angle: 0 };
const SURE = 0.5;

function jointsOf([heatmaps]: Float32Array[]): Joint[] {
  const { nose, shoulders, elbows, hands } = decodeHeatmaps(heatmaps, UNIT_CROP);
  return [nose, ...shoulders, ...elbows, ...hands.map(([likeliest]) => likeliest)];
}

function asOutlineInput(pixels: Float32Array): Job['pixels'] {
  const input = blankInput('outline');
  input.set(pixels);
  return input;
}

/** The share of the one mask that the other disagrees with. */
function maskGap([, own]: Float32Array[], [, offered]: Float32Array[]): number {
  const sum = (values: Float32Array): number => values.reduce((total, value) => total + value);
  return sum(own.map((logit, at) => Math.abs(sigmoid(logit) - sigmoid(offered[at])))) / (1 + sum(own.map(sigmoid)));
}

/** How a backend for bodies is judged. The detector's weights are sparse, which only the CPU runs, so it stays there. */
export const BODY_COMPARISON: Comparison = {
  readers: ['joints', 'outline'],
  others: [{ model: 'outline', input: asOutlineInput, gap: maskGap }],
  isSure: (outputs) => jointsOf(outputs)[0].confidence >= SURE,
  compare(own, offered) {
    const others = jointsOf(offered);
    const pairs = jointsOf(own).map((joint, index) => [joint, others[index]]);
    return {
      gap: mean(pairs.filter(([joint]) => joint.confidence >= SURE).map(([joint, other]) => distance(joint, other))),
      presenceGap: mean(pairs.map(([joint, other]) => Math.abs(joint.confidence - other.confidence))),
    };
  },
};
