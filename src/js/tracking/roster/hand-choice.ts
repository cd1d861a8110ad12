// Which of the hands that are followed play.
import { ramp, type Size } from '../../core/math';
import { HAND_IN_TORSOS } from '../shared/body';
import { extension, HANGING, isRaised, MIDDLE_KNUCKLE, uprightness } from '../shared/landmarks';
import type { RosterRequest, Seating } from '../shared/settings';
import type { OwnedHand } from './hand-owners';
import { mostHandsOf } from './state';
import { CURLED, PICTURE, PREFER_ARM, SECOND_HAND_MS, TAKE_OVER } from './tuning';

/** `lastPlaying` are the ids of those that played in the frame before. */
export function chooseHands(
  hands: readonly OwnedHand[],
  lastPlaying: readonly number[],
  request: RosterRequest,
): OwnedHand[] {
  const { players, seating } = request;
  const playing = hands
    .filter(({ id }) => lastPlaying.includes(id))
    .sort((a, b) => playerScore(b) - playerScore(a))
    .slice(0, mostHandsOf(request));
  // Either of two hands may be the one that has stopped playing.
  for (const stopped of playing.filter(hasStopped).reverse())
    if (playing.length > players) playing.splice(playing.indexOf(stopped), 1);

  for (const newcomer of hands.filter(({ id, isConfirmed }) => isConfirmed && !lastPlaying.includes(id))) {
    const weakest = playing.find(({ isLost }) => isLost) ?? playing[playing.length - 1];
    const most = offersToPlay(newcomer) && !weakest?.isLost ? mostHandsOf(request) : players;
    if (playing.length < most) playing.push(newcomer);
    else if (givesWay(weakest, newcomer, seating)) playing[playing.indexOf(weakest)] = newcomer;
  }
  return playing;
}

export function mayBePicture({ unmovedMs, length }: OwnedHand, { height }: Size): boolean {
  return unmovedMs !== undefined && length < PICTURE.largest * height;
}

/** A player may hold very still for a moment, and for longer while they point with one finger. */
export function isPicture(hand: OwnedHand, picture: Size, isAnyoneLively: boolean): boolean {
  const isPointing = isRaised(hand.points) && extension(hand.points, MIDDLE_KNUCKLE) < CURLED;
  return mayBePicture(hand, picture) && (isAnyoneLively || (Number(hand.unmovedMs) > PICTURE.afterMs && !isPointing));
}

/** Across the room, a finger that is lost or blurred costs the models more than it is worth. */
export function isBetterByArm({ owner, length, speed, misses }: OwnedHand): boolean {
  if (!owner?.arms.some(({ isSeen }) => isSeen) || length > PREFER_ARM.inFront * HAND_IN_TORSOS * owner.torso)
    return false;
  return owner.arms.some(({ state }) => state !== 'down') && (misses > 0 || speed > PREFER_ARM.speed);
}

/** In a round nobody takes the pointer from a hand that has played, however still it is. */
function givesWay(playing: OwnedHand, newcomer: OwnedHand, seating: Seating): boolean {
  const isProtected = playing.hasPlayed && (seating === 'round' || seating === 'open');
  return playing.isLost || (!isProtected && playerScore(newcomer) > TAKE_OVER * playerScore(playing));
}

/** A player's hand is upright, moving and near. A resting hand, or a passer-by's, is not. */
function playerScore({ points, activity, length }: OwnedHand): number {
  return ramp(uprightness(points), HANGING, 0.7) * (0.4 + activity) * Math.sqrt(length);
}

/** A hand that has been still all along is only resting. */
function offersToPlay({ points, hasArrived, isIdle }: OwnedHand): boolean {
  return isRaised(points) && (hasArrived || !isIdle);
}

function hasStopped({ loweredMs, stillMs }: OwnedHand): boolean {
  return loweredMs > SECOND_HAND_MS.lowered || stillMs > SECOND_HAND_MS.still;
}
