// The one place that decides whether someone is at a desk or across the room.
import type { Size } from '../../core/math';
import type { BodyPosition } from '../shared/body';
import { NEAR, NEAR_AGAIN, WELL_BACK } from './tuning';

/** `wasFar` is the last answer for the same person. */
export function isFarBody({ y, torso }: BodyPosition, { height }: Size, wasFar = false): boolean {
  const size = wasFar ? torso / NEAR_AGAIN : torso;
  return size <= (height - y < NEAR.chest * size ? NEAR.bust : NEAR.torso) * height;
}

export function isWellBack({ torso }: BodyPosition, { height }: Size): boolean {
  return torso < WELL_BACK * height;
}

export function isNearHand(length: number, { height }: Size): boolean {
  return length > NEAR.hand * height;
}
