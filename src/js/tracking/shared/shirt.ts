// The colour of someone's top tells them from a neighbour. It is kept only while they are followed or seated.
import { lerp, mean } from '../../core/math';

/** Red, green and blue, from 0 to 1. */
export type Rgb = number[];

/** Shirts that differ by less than `alike` are the same, and by more than `unlike` are two people's. */
export const SHIRTS = { alike: 0.22, unlike: 0.4 };

/** Relative to their brightness, and mostly in hue, since the light changes as someone moves about. */
export function shirtDifference(a: Rgb, b: Rgb): number {
  const brighter = mean(a) - mean(b);
  const hue = Math.hypot(...a.map((value, part) => value - b[part] - brighter));
  return (hue + 0.5 * Math.abs(brighter)) / (0.1 + (mean(a) + mean(b)) / 2);
}

export function blendColours(from: Rgb, to: Rgb, share: number): Rgb {
  return from.map((value, part) => lerp(value, to[part], share));
}
