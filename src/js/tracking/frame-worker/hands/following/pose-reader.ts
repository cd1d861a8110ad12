import { distance } from '../../../../core/math';
import { emptyCrop } from '../../../shared/crop';
import { isAmong, type KnownHand } from '../../../shared/landmarks';
import type { Picture } from '../../../shared/picture';
import type { HandFinder } from '../finding/hand-finder';
import { cropAroundLandmarks } from '../models/hand-crop';
import type { HandModels, Reading } from '../models/hand-models';
import { OFF_CENTRE, PART_PRESENCE, PRESENCE } from '../tuning';
import type { HandTrack, Query } from './hand-track';

/** Reads the pose of a known hand in one frame: where it should be, or failing that wherever it is nearby. */
export class PoseReader {
  constructor(
    private readonly models: HandModels,
    private readonly finder: HandFinder,
  ) {}

  async read(query: Query, picture: Picture, others: readonly KnownHand[]): Promise<Reading | undefined> {
    const isUsable = (reading: Reading | undefined): boolean =>
      reading !== undefined && (query.matched !== undefined || !isAmong(reading, others));
    const inPlace = query.matched || query.failures === 0 ? await this.readInPlace(query, picture) : undefined;
    if (isUsable(inPlace)) return inPlace;
    const nearby = await this.finder.forLostHand(picture, query, others);
    return isUsable(nearby) ? nearby : undefined;
  }

  private async readInPlace({ crop }: Query, picture: Picture): Promise<Reading | undefined> {
    let reading = await this.models.landmarks(picture, crop);
    const recentred = cropAroundLandmarks(reading.points, emptyCrop());
    const isCutOff = reading.presence < PRESENCE.least || distance(recentred, crop) > OFF_CENTRE * crop.side;
    // Part of the hand was in the crop, which says where the rest is.
    if (reading.presence > PART_PRESENCE && isCutOff) {
      reading = await this.models.landmarks(picture, { ...recentred, side: Math.max(crop.side, recentred.side) });
    }
    return reading.presence >= PRESENCE.least ? reading : undefined;
  }
}

/** A copy: the tracks move on while a model works. */
export function placesOf(tracks: HandTrack[]): KnownHand[] {
  return tracks
    .filter(({ failures }) => failures === 0)
    .map(({ centre: { x, y }, length }) => ({ centre: { x, y }, length }));
}
