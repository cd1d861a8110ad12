import { tileAround, type Crop } from '../../../shared/crop';
import type { KnownHand } from '../../../shared/landmarks';
import type { Picture } from '../../../shared/picture';
import type { Palm, PalmModel } from '../models/palms';
import { AROUND_MOVEMENT, CLOSE_UP_PALMS, STILL_ROOM_EVERY, SWEEP_SCALES } from '../tuning';
import { MovementSpotter } from './movement-spotter';
import { searchPlan } from './tiles';

export interface Place {
  model: PalmModel;
  crop: Crop;
  isCloseUp?: boolean;
  /** Something moved there. */
  hasMoved?: boolean;
}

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
    const tile = this.plan[this.tiles % this.plan.length];
    const sweep = Math.floor(this.tiles++ / this.plan.length);
    return { model: 'palms', crop: { ...tile, side: tile.side * SWEEP_SCALES[sweep % SWEEP_SCALES.length] } };
  }
}

function around(change: Crop, model: PalmModel, picture: Picture): Place {
  const { times, least } = AROUND_MOVEMENT[model];
  const side = Math.max(times * change.side, least * Math.max(picture.width, picture.height));
  return { model, crop: tileAround(change, side, picture), hasMoved: true };
}
