import { clamp, lerp, mean, median } from '../../../core/math';
import type { BodyPosition } from '../../shared/body';
import type { Picture } from '../../shared/picture';
import { PixelReader } from '../../shared/pixel-reader';
import type { Region } from '../../shared/resample';
import { shirtDifference, SHIRTS, type Rgb } from '../../shared/shirt';
import { CHEST, SHIRT_SEARCH } from './tuning';

/** Samples along each side of a chest, and of the picture. */
const GRID = { chest: 5, picture: 12 };
/** Colours are given as they would be in a room whose mean is this grey. No room counts as darker than `least`. */
const LIGHT = { usual: 0.5, least: 0.04 };

/** Reads the colours of people's tops in one frame, whatever the room's light. */
export class ShirtSampler {
  private readonly light: Rgb;

  constructor(private readonly picture: Picture) {
    this.light = this.sample({ ...picture, x: 0, y: 0 }, GRID.picture).map((part) => Math.max(LIGHT.least, mean(part)));
  }

  /** Medians, so that a hand in front of the chest changes little. */
  at({ x, y, torso }: BodyPosition): Rgb {
    const [width, height] = [2 * CHEST.across * torso, (CHEST.bottom - CHEST.top) * torso];
    const parts = this.sample({ x: x - width / 2, y: y + CHEST.top * torso, width, height }, GRID.chest);
    return parts.map((values, part) => (LIGHT.usual * Math.max(0, median(values))) / this.light[part]);
  }

  /** Where beside `expected` a shirt shows best. This follows someone who walks, and finds them again behind a neighbour. */
  find(expected: BodyPosition, shirt: Rgb): BodyPosition {
    const isMatch = (place: BodyPosition): boolean => shirtDifference(this.at(place), shirt) < SHIRTS.alike;
    if (isMatch(expected)) return expected;
    const matches = SHIRT_SEARCH.map((torsos) => ({ ...expected, x: expected.x + torsos * expected.torso })).filter(
      isMatch,
    );
    // The nearest match is the edge of their chest, and those just beyond it are the rest.
    const chest = matches.filter(({ x }) => Math.abs(x - matches[0].x) < 0.5 * expected.torso);
    return chest.length > 0 ? { ...expected, x: mean(chest.map(({ x }) => x)) } : expected;
  }

  /** The reds, the greens and the blues of a grid. */
  private sample({ x, y, width, height }: Region, count: number): number[][] {
    const { picture } = this;
    const pixel = new PixelReader(picture, 1);
    const [reds, greens, blues]: number[][] = [[], [], []];
    for (let at = 0; at < count * count; at++) {
      const across = lerp(x, x + width, (at % count) / (count - 1));
      const down = lerp(y, y + height, Math.floor(at / count) / (count - 1));
      pixel.read(clamp(across, 0, picture.width - 2), clamp(down, 0, picture.height - 2));
      reds.push(pixel.red);
      greens.push(pixel.green);
      blues.push(pixel.blue);
    }
    return [reds, greens, blues];
  }
}
