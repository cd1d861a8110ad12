// The colour of someone's top, which tells them from a neighbour. It is held only while they are followed or seated.
import { clamp, lerp, mean } from '../../core/math';
import type { Picture } from '../frames/picture';
import { PixelReader } from '../frames/pixel-reader';
import type { Stance } from './body';

/** Red, green and blue, from 0 to 1. */
export type Look = number[];

/** Torsos from the middle of the shoulders: the chest, which shows above a table or a sofa's arm. */
const CHEST = { across: 0.17, top: 0.15, bottom: 0.6 };
const GRID = 5;
/** Torsos to the side at which a look is searched for, the nearest first. */
const SEARCH = [0.2, 0.4, 0.6, 0.8, 1, 1.2].flatMap((torsos) => [torsos, -torsos]);
/** Looks that differ by less are alike, and by more are two people's. */
export const LOOKS = { alike: 0.22, unlike: 0.4 };

/** Medians, so that a hand in front of the chest changes little. */
export function lookOf(picture: Picture, { x, y, torso }: Stance): Look {
  const pixel = new PixelReader(picture, 1);
  const samples = Array.from({ length: GRID * GRID }, (_, at) => {
    const across = lerp(-CHEST.across, CHEST.across, (at % GRID) / (GRID - 1));
    const down = lerp(CHEST.top, CHEST.bottom, Math.floor(at / GRID) / (GRID - 1));
    pixel.read(clamp(x + across * torso, 0, picture.width - 2), clamp(y + down * torso, 0, picture.height - 2));
    return [pixel.red, pixel.green, pixel.blue];
  });
  return [0, 1, 2].map((part) => samples.map((sample) => sample[part]).sort((a, b) => a - b)[samples.length >> 1]);
}

/** Relative to their brightness, and mostly in hue, since the light changes as someone moves about. */
export function difference(a: Look, b: Look): number {
  const brighter = mean(a) - mean(b);
  const hue = Math.hypot(...a.map((value, part) => value - b[part] - brighter));
  return (hue + 0.5 * Math.abs(brighter)) / (0.1 + (mean(a) + mean(b)) / 2);
}

export function blend(from: Look, to: Look, share: number): Look {
  return from.map((value, part) => lerp(value, to[part], share));
}

/** Where beside `expected` a look shows best. This follows someone who walks, and finds them again behind a neighbour. */
export function findLook(picture: Picture, expected: Stance, look: Look): Stance {
  if (difference(lookOf(picture, expected), look) < LOOKS.alike) return expected;
  const matches = SEARCH.map((torsos) => ({ ...expected, x: expected.x + torsos * expected.torso })).filter(
    (place) => difference(lookOf(picture, place), look) < LOOKS.alike,
  );
  // The nearest match is the edge of their chest, and those just beyond it are the rest.
  const chest = matches.filter(({ x }) => Math.abs(x - matches[0].x) < 0.5 * expected.torso);
  return chest.length > 0 ? { ...expected, x: mean(chest.map(({ x }) => x)) } : expected;
}
