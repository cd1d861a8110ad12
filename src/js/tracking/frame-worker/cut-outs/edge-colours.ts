// Near a person's edge, a pixel's colour says more than the coarse mask does: is it more like them, or like the room?
import { clamp, lerp } from '../../../core/math';
import { MASK } from '../../shared/model-inputs';
import type { PixelReader } from '../../shared/pixel-reader';
import { CELLS } from './grid';
import type { Silhouette } from './silhouette';
import { BUSY, COLOUR_REACH, FAINT } from './tuning';

const votes = new Float32Array(4 * CELLS);
/** Weighted sums: of red, green and blue, of the weights, and of the colours' squares. */
const [person, room] = [new Float32Array(5), new Float32Array(5)];

/**
 * For each cell near the edge: weights for red, green and blue, and a constant. Their sum is about 0.5 for the person's
 * colour there and -0.5 for the room's, and 0 where the two are alike. It holds until the next call.
 */
export function edgeVotes({ cover, soft, colours }: Silhouette): Float32Array {
  votes.fill(0);
  for (let at = COLOUR_REACH * (MASK.width + 1); at < CELLS - COLOUR_REACH * (MASK.width + 1); at++) {
    if (soft[at] < 0.02 || soft[at] > 0.98) continue;
    person.fill(0);
    room.fill(0);
    for (let row = -COLOUR_REACH; row <= COLOUR_REACH; row++) {
      for (let near = at + row * MASK.width - COLOUR_REACH; near <= at + row * MASK.width + COLOUR_REACH; near++) {
        // The cells furthest from the edge are the least mixed.
        const isPerson = cover[near] > 0.5;
        const sum = isPerson ? person : room;
        const sureness = isPerson ? soft[near] : 1 - soft[near];
        const weight = sureness * sureness * sureness * sureness;
        for (let channel = 0; channel < 3; channel++) {
          sum[channel] += weight * colours[3 * near + channel];
          sum[4] += weight * colours[3 * near + channel] ** 2;
        }
        sum[3] += weight;
      }
    }
    if (person[3] > 0 && room[3] > 0) weigh(4 * at);
  }
  return votes;
}

/** A pixel's vote, at a place between cells. `white` is the value that its reader gives to white. */
export function voteAt(weights: Float32Array, x: number, y: number, pixel: PixelReader, white: number): number {
  const of = (at: number): number =>
    (weights[at] * pixel.red + weights[at + 1] * pixel.green + weights[at + 2] * pixel.blue) / white + weights[at + 3];
  const above = 4 * ((y | 0) * MASK.width + (x | 0));
  const below = above + 4 * MASK.width;
  const share = x - (x | 0);
  return clamp(
    lerp(lerp(of(above), of(above + 4), share), lerp(of(below), of(below + 4), share), y - (y | 0)),
    -0.5,
    0.5,
  );
}

function spreadOf(sums: Float32Array): number {
  return sums[4] / sums[3] - (sums[0] ** 2 + sums[1] ** 2 + sums[2] ** 2) / sums[3] ** 2;
}

function weigh(at: number): void {
  // Against leaves or a crowd a colour says little, and would fray the edge.
  let apart = FAINT + BUSY * (spreadOf(person) + spreadOf(room));
  for (let channel = 0; channel < 3; channel++) {
    const [own, other] = [person[channel] / person[3], room[channel] / room[3]];
    votes[at + channel] = own - other;
    votes[at + 3] -= ((own - other) * (own + other)) / 2;
    apart += (own - other) ** 2;
  }
  for (let part = 0; part < 4; part++) votes[at + part] /= apart;
}
