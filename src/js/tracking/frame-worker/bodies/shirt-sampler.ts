import { clamp, lerp, mean } from '../../../core/math';
import type { BodyPosition } from '../../shared/body';
import type { Picture } from '../../shared/picture';
import { PixelReader } from '../../shared/pixel-reader';
import { shirtDifference, SHIRTS, type Rgb } from '../../shared/shirt';

/** Torsos from the middle of the shoulders: the chest, which shows above a table or a sofa's arm. */
const CHEST = { across: 0.17, top: 0.15, bottom: 0.6 };
const GRID = 5;
/** Torsos to the side at which a shirt is searched for, the nearest first. */
const SEARCH = [0.2, 0.4, 0.6, 0.8, 1, 1.2].flatMap((torsos) => [torsos, -torsos]);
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
  const matches = SEARCH.map((torsos) => ({ ...expected, x: expected.x + torsos * expected.torso })).filter(
    (place) => shirtDifference(sampleShirt(picture, place), shirt) < SHIRTS.alike,
  );
  // The nearest match is the edge of their chest, and those just beyond it are the rest.
  const chest = matches.filter(({ x }) => Math.abs(x - matches[0].x) < 0.5 * expected.torso);
  return chest.length > 0 ? { ...expected, x: mean(chest.map(({ x }) => x)) } : expected;
}
