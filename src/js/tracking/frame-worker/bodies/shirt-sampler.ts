import { clamp, lerp, mean } from '../../../core/math';
import type { BodyPosition } from '../../shared/body';
import type { Picture } from '../../shared/picture';
import { PixelReader } from '../../shared/pixel-reader';
import { shirtDifference, SHIRTS, type Rgb } from '../../shared/shirt';
import { CHEST, SHIRT_SEARCH } from './tuning';

const GRID = 5;
/** Medians, so that a hand in front of the chest changes little. */
export function sampleShirt(picture: Picture, { x, y, torso }: BodyPosition): Rgb {
  const pixel = new PixelReader(picture, 1);
  const samples = Array.from({ length: GRID * GRID }, (_, at) => {
    const across = lerp(-CHEST.across, CHEST.across, (at % GRID) / (GRID - 1));
    const down = lerp(CHEST.top, CHEST.bottom, Math.floor(at / GRID) / (GRID - 1));
    pixel.read(clamp(x + across * torso, 0, picture.width - 2), clamp(y + down * torso, 0, picture.height - 2));
    return [pixel.red, pixel.green, pixel.blue];
  });
  return [0, 1, 2].map((part) => samples.map((sample) => sample[part]).sort((a, b) => a - b)[samples.length >> 1]);
}

/** Where beside `expected` a shirt shows best. This follows someone who walks, and finds them again behind a neighbour. */
export function findShirt(picture: Picture, expected: BodyPosition, shirt: Rgb): BodyPosition {
  if (shirtDifference(sampleShirt(picture, expected), shirt) < SHIRTS.alike) return expected;
  const matches = SHIRT_SEARCH.map((torsos) => ({ ...expected, x: expected.x + torsos * expected.torso })).filter(
    (place) => shirtDifference(sampleShirt(picture, place), shirt) < SHIRTS.alike,
  );
  // The nearest match is the edge of their chest, and those just beyond it are the rest.
  const chest = matches.filter(({ x }) => Math.abs(x - matches[0].x) < 0.5 * expected.torso);
  return chest.length > 0 ? { ...expected, x: mean(chest.map(({ x }) => x)) } : expected;
}
