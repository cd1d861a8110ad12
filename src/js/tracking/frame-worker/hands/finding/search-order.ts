import type { Crop } from '../../../shared/crop';
import { tileAround } from '../../../shared/crop';
import type { Palm, PalmModel } from '../models/palms';
import type { Picture } from '../../../shared/picture';
import type { KnownHand } from '../../../shared/landmarks';
import { MovementSpotter } from './movement-spotter';
import { searchPlan, TILE_SIDES } from './tiles';

export interface Place {
  model: PalmModel;
  crop: Crop;
  isCloseUp?: boolean;
  /** Something moved there. */
  hasMoved?: boolean;
}

/** How many times a change's side each model takes in, and the least share of the frame's longer edge. */
const AROUND_MOVEMENT = {
  quickPalms: { times: 1.6, least: TILE_SIDES.small / 2 },
  palms: { times: 2.2, least: TILE_SIDES.small },
};
/** How many palms wide a view each model is surest of. */
const CLOSE_UP_PALMS = { quickPalms: 4, palms: 7 };
/** Once a still, empty room has been swept, only every so many turns is used, so the model is free when something moves. */
const STILL_ROOM_EVERY = 6;

/** Chooses where to look for a new hand next. */
export class SearchOrder {
  private readonly movement = new MovementSpotter();
  private plan: Crop[] = [];
  private tiles = 0;
  private stillTurns = 0;
  private closeUps: Place[] = [];
  /** A change that has had a glance, and is owed a look. */
  private moved: Crop | undefined;
  private isSweepDue = false;

  /** A faint palm earns close-ups: a glance, and a proper look if that finds no hand. */
  noteHint({ x, y, side }: Palm, hasMoved = false): void {
    this.closeUps = (['quickPalms', 'palms'] as const).map((model) => ({
      model,
      crop: { x, y, side: side * CLOSE_UP_PALMS[model], angle: 0 },
      isCloseUp: true,
      hasMoved,
    }));
  }

  dropCloseUps(): void {
    this.closeUps = [];
    this.moved = undefined;
  }

  /** Glances come first, since they are quick. A search that is not thorough only glances at what moves. */
  next(picture: Picture, known: readonly KnownHand[], isThorough: boolean): Place | undefined {
    const [whole] = this.plan;
    if (whole?.x !== picture.width / 2 || whole.y !== picture.height / 2) this.plan = searchPlan(picture);
    if (this.closeUps[0]?.model === 'quickPalms') return this.closeUps.shift();
    if (!isThorough) this.dropCloseUps();

    if (this.moved) return this.closeUps.shift() ?? this.followUp(this.moved, picture);
    this.moved = this.movement.find(picture, known);
    this.stillTurns = this.moved || !isThorough ? 0 : this.stillTurns + 1;
    if (this.moved) return around(this.moved, 'quickPalms', picture);
    this.isSweepDue = false;
    const isSwept = known.length === 0 && this.stillTurns > this.plan.length + 1;
    const isTileDue = isThorough && (!isSwept || this.stillTurns % STILL_ROOM_EVERY === 0);
    return this.closeUps.shift() ?? (isTileDue ? this.nextTile() : undefined);
  }

  /** A look where a glance found nothing; but only every other time, or a room that always moves would never be swept. */
  private followUp(change: Crop, picture: Picture): Place {
    const { isSweepDue } = this;
    this.isSweepDue = !isSweepDue;
    this.moved = undefined;
    return isSweepDue ? this.nextTile() : around(change, 'palms', picture);
  }

  private nextTile(): Place {
    return { model: 'palms', crop: this.plan[this.tiles++ % this.plan.length] };
  }
}

function around(change: Crop, model: PalmModel, picture: Picture): Place {
  const { times, least } = AROUND_MOVEMENT[model];
  const side = Math.max(times * change.side, least * Math.max(picture.width, picture.height));
  return { model, crop: tileAround(change, side, picture), hasMoved: true };
}
