import { distance } from '../../../../core/math';
import { emptyCrop, type Crop } from '../../../shared/crop';
import { HANGING, isAmong, uprightness, type KnownHand } from '../../../shared/landmarks';
import type { Picture } from '../../../shared/picture';
import { cropAroundLandmarks } from '../models/hand-crop';
import type { HandModels, Reading } from '../models/hand-models';
import { cropAroundPalm, type Palm } from '../models/palms';
import { AROUND_LOST, HINT_LOGIT, LOST_HAND, NEW_HAND } from '../tuning';
import { SearchOrder, type Place } from './search-order';
import { wholeFrame } from './tiles';

/** Finds hands with the palm model. Each call runs it once at most, since it can cost twice as much as reading a pose. */
export class HandFinder {
  private readonly order = new SearchOrder();
  private readonly recentred = emptyCrop();

  constructor(private readonly models: HandModels) {}

  async forNewHand(
    picture: Picture,
    known: readonly KnownHand[],
    isThorough: boolean,
  ): Promise<(Reading & Pick<Place, 'hasMoved'>) | undefined> {
    const place = this.order.next(picture, known, isThorough);
    if (!place) return undefined;
    const palms = await this.models.palms(place.model, picture, place.crop, HINT_LOGIT);
    const [best, second] = palms.filter((each) => isFree(each, known));
    const isSure = best?.logit >= NEW_HAND.logit;
    const reading = isSure ? await this.read(picture, best, NEW_HAND.presence) : undefined;
    // A sure palm that turns out to be a face must not hide the hand beside it.
    const hint: Palm | undefined = isSure ? second : best;
    if (reading) this.order.dropCloseUps();
    else if (hint && !place.isCloseUp) this.order.noteHint(hint, place.hasMoved);
    return reading && !isAmong(reading, known) ? { ...reading, hasMoved: place.hasMoved } : undefined;
  }

  /** Looks around where `lost` should be, more widely with every miss. */
  async forLostHand(
    picture: Picture,
    lost: { crop: Crop; length: number; failures: number },
    others: readonly KnownHand[],
  ): Promise<Reading | undefined> {
    const around = lost.crop;
    const whole = wholeFrame(picture);
    const lengths = Math.min(AROUND_LOST.least + lost.failures, AROUND_LOST.most);
    const side = lengths * lost.length;
    const crop = side > 0.8 * whole.side ? whole : { ...around, side, angle: 0 };
    const model = lengths > AROUND_LOST.quickPalms ? 'palms' : 'quickPalms';
    const [palm] = (await this.models.palms(model, picture, crop, LOST_HAND.logit))
      .filter((each) => isFree(each, others) && each.side > 0.25 * lost.length && each.side < 1.2 * lost.length)
      .sort((a, b) => distance(a, around) - distance(b, around));
    return palm && this.read(picture, palm, LOST_HAND.presence);
  }

  /** Searches at the end of a raised arm. There must be a hand there, so a faint palm will do. */
  async atHint(
    picture: Picture,
    { centre, length }: KnownHand,
    known: readonly KnownHand[],
  ): Promise<Reading | undefined> {
    const crop = { ...centre, side: AROUND_LOST.least * length, angle: 0 };
    const palms = await this.models.palms('quickPalms', picture, crop, LOST_HAND.logit);
    const palm = palms.find((each) => isFree(each, known) && distance(each, centre) < length);
    const reading = palm && (await this.read(picture, palm, NEW_HAND.presence));
    return reading && !isAmong(reading, known) ? reading : undefined;
  }

  private async read(picture: Picture, palm: Palm, presence: number): Promise<Reading | undefined> {
    let reading = await this.models.landmarks(picture, cropAroundPalm(palm));
    if (reading.presence < presence && reading.presence > 0.5) {
      reading = await this.models.landmarks(picture, cropAroundLandmarks(reading.points, this.recentred));
    }
    return reading.presence >= presence && uprightness(reading.points) > HANGING ? reading : undefined;
  }
}

/** Neither hanging by someone's side nor followed already. */
function isFree(palm: Palm, known: readonly KnownHand[]): boolean {
  return Math.cos(palm.angle) > HANGING && known.every((track) => distance(track.centre, palm) > 0.5 * track.length);
}
