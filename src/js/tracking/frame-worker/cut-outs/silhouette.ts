import { clamp, lerp, ramp, sigmoid, type CameraPoint } from '../../../core/math';
import type { Body } from '../../shared/body';
import { MASK } from '../../shared/model-inputs';
import type { Picture } from '../../shared/picture';
import { PixelReader } from '../../shared/pixel-reader';
import type { Region } from '../../shared/resample';
import type { Mask } from '../bodies/models/body-models';
import type { Bone } from './fingers';
import { blur, boundsOf, CELLS, keepJoined, valueAt } from './grid';
import { openLegGap } from './leg-gap';
import { gapToBones, outerBones } from './skeleton';
import { BORDER, HAND, LEAST_CELLS, LEG_GAP, MOST_LOGIT, RIM_WIDTH, STEADY, STRAY_PENALTY } from './tuning';

/** What the joints say of a person. The hands are in cells, and the rest in camera pixels. */
interface Known {
  hands: CameraPoint[];
  bones: Bone[];
  torso: number;
}

/** One person's shape from frame to frame, on the mask's grid. */
export class Silhouette {
  /** For each cell: how much of it is them, from 0 to 1; that softened, for their edge; softened more, for their rim; and its colour as RGB. */
  cover = new Float32Array(CELLS);
  readonly soft = new Float32Array(CELLS);
  readonly halo = new Float32Array(CELLS);
  colours = new Float32Array(3 * CELLS);
  /** The first cell's middle and a cell's side, in camera pixels. */
  grid = { x: 0, y: 0, cell: 0 };
  /** What it takes in with its rim, in camera pixels. */
  region: Region = { x: 0, y: 0, width: 0, height: 0 };
  private spare = { cover: new Float32Array(CELLS), colours: new Float32Array(3 * CELLS) };

  /** Returns whether there is enough of them to show. */
  update({ logits, crop }: Mask, picture: Picture, body: Body, fingers: readonly Bone[]): boolean {
    const before = { cover: this.cover, colours: this.colours, grid: this.grid };
    const cell = crop.side / MASK.width;
    this.grid = { x: crop.x - (crop.side - cell) / 2, y: crop.y - (crop.side - cell) / 2, cell };
    ({ cover: this.cover, colours: this.colours } = this.spare);
    this.spare = before;

    const hands = body.arms.filter(({ isSeen }) => isSeen).map((arm) => this.toCells(arm));
    this.read(logits, picture, { hands, bones: [...outerBones(body), ...fingers], torso: body.torso });
    openLegGap(this.cover, this.colours, this.toCells({ x: body.x, y: body.y + LEG_GAP.down * body.torso }).y);
    if (before.grid.cell > 0) this.steady(before);
    const parts = [body, body.head, ...body.shoulders, ...fingers.map(({ to }) => to)];
    const count = keepJoined(this.cover, [...hands, ...parts.map((part) => this.toCells(part))]);
    blur(this.cover, this.soft);
    this.halo.set(this.soft);
    const passes = Math.min(BORDER - 2, Math.floor(((RIM_WIDTH * picture.height) / cell) ** 2));
    for (let pass = 0; pass < passes; pass++) blur(this.halo, this.halo);
    const { left, top, right, bottom } = boundsOf(this.halo);
    const [x, y] = [this.grid.x + (left - 1) * cell, this.grid.y + (top - 1) * cell];
    this.region = { x, y, width: (right - left + 2) * cell, height: (bottom - top + 2) * cell };
    return count >= LEAST_CELLS;
  }

  private toCells({ x, y }: CameraPoint): CameraPoint {
    return { x: (x - this.grid.x) / this.grid.cell, y: (y - this.grid.y) / this.grid.cell };
  }

  private read(logits: Float32Array, picture: Picture, { hands, bones, torso }: Known): void {
    const { cover, colours, grid } = this;
    const pixel = new PixelReader(picture, 1);
    cover.fill(0);
    for (let row = BORDER; row < MASK.height - BORDER; row++) {
      const wanted = grid.y + row * grid.cell;
      const y = clamp(wanted, 0, picture.height - 1.001);
      // The model invents a body beyond the picture. A little is kept, or the picture's edge would get a rim.
      if (Math.abs(wanted - y) > 3 * grid.cell) continue;
      for (let column = BORDER, at = row * MASK.width + column; column < MASK.width - BORDER; column++, at++) {
        const x = clamp(grid.x + column * grid.cell, 0, picture.width - 1.001);
        if (Math.abs(grid.x + column * grid.cell - x) > 3 * grid.cell) continue;
        pixel.read(x, y);
        colours[3 * at] = pixel.red;
        colours[3 * at + 1] = pixel.green;
        colours[3 * at + 2] = pixel.blue;
        let logit = Math.min(logits[at], MOST_LOGIT);
        for (const hand of hands)
          logit += HAND.boost * Math.max(0, 1 - ((hand.x - column) ** 2 + (hand.y - row) ** 2) / HAND.cells ** 2);
        if (logit > -6) logit -= (STRAY_PENALTY * Math.max(0, gapToBones(bones, x, y))) / torso;
        cover[at] = logit > -6 ? sigmoid(logit) : 0;
      }
    }
  }

  /** The model's edge shivers on a still picture. Where the picture has changed, the old edge would trail. */
  private steady(before: Pick<Silhouette, 'cover' | 'colours' | 'grid'>): void {
    const { cover, colours, grid } = this;
    for (let at = 0; at < CELLS; at++) {
      if (cover[at] === 0 && before.cover[at] === 0) continue;
      const x = (grid.x + (at % MASK.width) * grid.cell - before.grid.x) / before.grid.cell;
      const y = (grid.y + Math.floor(at / MASK.width) * grid.cell - before.grid.y) / before.grid.cell;
      const old = valueAt(before.cover, x, y);
      if (Math.abs(old - cover[at]) < 0.01) continue;
      let change = 0;
      for (let channel = 0; channel < 3; channel++)
        change = Math.max(change, Math.abs(colours[3 * at + channel] - valueAt(before.colours, x, y, 3, channel)));
      cover[at] = lerp(cover[at], old, STEADY.kept * ramp(change, STEADY.moved, STEADY.still));
    }
  }
}
