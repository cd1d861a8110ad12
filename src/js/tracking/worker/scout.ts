import type { Crop } from '../geometry/crop';
import type { Palm, PalmModel } from '../geometry/palms';
import type { Picture } from '../geometry/picture';
import { Stir, type KnownHand } from '../geometry/stir';
import { searchPlan, TILE_SIDES, tileAround } from '../geometry/tiles';

export interface Place {
  model: PalmModel;
  crop: Crop;
  isCloseUp?: boolean;
}

/** How many times a change's side each model takes in, and the least share of the frame's longer edge. */
const AROUND_STIR = {
  glance: { times: 1.6, least: TILE_SIDES.small / 2 },
  look: { times: 2.2, least: TILE_SIDES.small },
};
/** A glance is surest when a palm spans about a quarter of its view. */
const CLOSE_UP_PALMS = 4;
/** Once a still, empty room has been swept, only every so many turns is used, so the model is free when something moves. */
const STILL_ROOM_EVERY = 6;

/** Chooses where to look for a new hand next. */
export class Scout {
  private readonly stir = new Stir();
  private plan: Crop[] = [];
  private tiles = 0;
  private stillTurns = 0;
  private hint: Palm | undefined;
  /** The change that the last glance went to. */
  private stirred: Crop | undefined;
  private isSweepDue = false;

  /** A faint palm earns a close-up. */
  noteHint(palm: Palm): void {
    this.hint = palm;
  }

  /** A hint, then a glance at what has changed. If `isThorough`, then a proper look there, or at the next tile of a sweep. */
  next(picture: Picture, known: readonly KnownHand[], isThorough: boolean): Place | undefined {
    const { hint, stirred } = this;
    this.hint = this.stirred = undefined;
    if (hint)
      return { model: 'glance', crop: { ...hint, side: hint.side * CLOSE_UP_PALMS, angle: 0 }, isCloseUp: true };
    if (stirred && isThorough) {
      // Every other time, or a room in which something always moves would never be swept.
      const { isSweepDue } = this;
      this.isSweepDue = !isSweepDue;
      return isSweepDue ? this.nextTile(picture) : around(stirred, 'look', picture);
    }
    this.stirred = this.stir.find(picture, known);
    this.stillTurns = this.stirred ? 0 : this.stillTurns + 1;
    if (this.stirred) return around(this.stirred, 'glance', picture);
    this.isSweepDue = false;
    const isSwept = known.length === 0 && this.stillTurns > this.plan.length + 1;
    return isThorough && (!isSwept || this.stillTurns % STILL_ROOM_EVERY === 0) ? this.nextTile(picture) : undefined;
  }

  private nextTile(picture: Picture): Place {
    const [whole] = this.plan;
    if (whole?.x !== picture.width / 2 || whole.y !== picture.height / 2) this.plan = searchPlan(picture);
    return { model: 'look', crop: this.plan[this.tiles++ % this.plan.length] };
  }
}

function around(change: Crop, model: PalmModel, picture: Picture): Place {
  const { times, least } = AROUND_STIR[model];
  const side = Math.max(times * change.side, least * Math.max(picture.width, picture.height));
  return { model, crop: tileAround(change, side, picture) };
}
