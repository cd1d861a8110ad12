import { distance } from '../../core/math';
import { cropAroundLandmarks, emptyCrop, type Crop } from '../geometry/crop';
import { cropAroundPalm, type Palm } from '../geometry/palms';
import type { Picture } from '../geometry/picture';
import { Stir, type KnownHand } from '../geometry/stir';
import { searchPlan, wholeFrame } from '../geometry/tiles';
import { HANGING, uprightness } from '../hand';
import type { Models, Reading } from './models';
import type { Track } from './track';

/** A zoomed search takes faces for hands unless a new hand has to pass both of these. */
const NEW_HAND = { logit: 0.8, presence: 0.9 };
/** A hand that was here a moment ago is probably blurred, and gets the benefit of the doubt. */
const LOST_HAND = { logit: -0.6, presence: 0.7 };
/** A palm this faint earns a closer look on the next search. */
const HINT_LOGIT = -0.4;
/** The palm model is surest when a palm spans about a seventh of its view. */
const CLOSE_UP_PALMS = 7;

const STILL_ROOM_EVERY = 6;

/** Finds hands with the palm model. Each call runs it once, since it costs twice as much as reading a pose. */
export class Search {
  private plan: Crop[] = [];
  private turn = 0;
  private hint: Crop | undefined;
  private readonly stir = new Stir();
  private wasStirred = false;
  private stillLooks = 0;
  private readonly recentred = emptyCrop();

  constructor(private readonly models: Models) {}

  /** Looks closer at a hint, or where something has moved, or at the next tile of the sweep. */
  async forNewHand(picture: Picture, known: readonly KnownHand[]): Promise<Reading | undefined> {
    const hinted = this.hint;
    this.hint = undefined;
    // Never twice running, or a room in which something always moves would never be swept.
    const stirred: Crop | undefined = hinted || this.wasStirred ? undefined : this.stir.find(picture, known);
    this.wasStirred = stirred !== undefined;
    this.stillLooks = stirred ? 0 : this.stillLooks + 1;
    // Once a still room has been swept, the model mostly waits, and so is free the moment something moves.
    if (
      !hinted &&
      known.length === 0 &&
      this.stillLooks > this.plan.length + 1 &&
      this.stillLooks % STILL_ROOM_EVERY !== 0
    )
      return undefined;
    const crop = hinted ?? stirred ?? this.nextTile(picture);
    const [palm] = (await this.models.palms(picture, crop, HINT_LOGIT)).filter((each) => isFree(each, known));
    if (!palm) return undefined;
    if (palm.logit >= NEW_HAND.logit) return this.read(picture, palm, NEW_HAND.presence);
    if (!hinted) this.hint = { x: palm.x, y: palm.y, side: palm.side * CLOSE_UP_PALMS, angle: 0 };
    return undefined;
  }

  /** Looks around where `lost` should be, more widely with every miss. */
  async forLostHand(
    picture: Picture,
    lost: Track,
    others: readonly KnownHand[],
    time: number,
  ): Promise<Reading | undefined> {
    const around = lost.cropAt(time);
    const whole = wholeFrame(picture);
    const side = lost.length * Math.min(3.5 + lost.failures, 7);
    const crop = side > 0.8 * whole.side ? whole : { ...around, side, angle: 0 };
    const [palm] = (await this.models.palms(picture, crop, LOST_HAND.logit))
      .filter((each) => isFree(each, others) && each.side > 0.25 * lost.length && each.side < 1.2 * lost.length)
      .sort((a, b) => distance(a, around) - distance(b, around));
    return palm && this.read(picture, palm, LOST_HAND.presence);
  }

  private async read(picture: Picture, palm: Palm, presence: number): Promise<Reading | undefined> {
    let reading = await this.models.landmarks(picture, cropAroundPalm(palm));
    if (reading.presence < presence && reading.presence > 0.5) {
      reading = await this.models.landmarks(picture, cropAroundLandmarks(reading.points, this.recentred));
    }
    return reading.presence >= presence && uprightness(reading.points) > HANGING ? reading : undefined;
  }

  private nextTile(picture: Picture): Crop {
    const [whole] = this.plan;
    if (whole?.x !== picture.width / 2 || whole.y !== picture.height / 2) this.plan = searchPlan(picture);
    return this.plan[this.turn++ % this.plan.length];
  }
}

/** Neither hanging by someone's side nor followed already. */
function isFree(palm: Palm, known: readonly KnownHand[]): boolean {
  return Math.cos(palm.angle) > HANGING && known.every((track) => distance(track.centre, palm) > 0.5 * track.length);
}
