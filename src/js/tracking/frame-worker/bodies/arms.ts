import { distance, type Size } from '../../../core/math';
import type { BodyPosition, Joint } from '../../shared/body';
import type { ArmTrack } from './arm-track';
import { pairHands } from './hand-pairing';
import type { BodyReading } from './models/heatmaps';
import { isOnShoulder } from './shoulders';
import { EDGE, PATIENCE_MS, SAME_HAND_WITHIN } from './tuning';

/** Gives each of someone's arms its hand from a reading, unless the model has only invented one. */
export function followArms(
  arms: readonly ArmTrack[],
  { hands: offers, shoulders }: BodyReading,
  body: BodyPosition,
  { width, height }: Size,
  elapsedMs: number,
): void {
  const { torso } = body;
  const hands = pairHands(
    offers,
    arms.map((arm) => arm.expected(elapsedMs)),
    torso,
  );
  // An arm that hangs out of the picture is given a hand at the edge.
  const isInPicture = ({ x, y }: Joint, { state }: ArmTrack): boolean =>
    x > 0 && y > 0 && x < width && y < height - (state === 'down' ? EDGE * torso : 0);
  const isShared = distance(hands[0], hands[1]) < SAME_HAND_WITHIN * torso;
  arms.forEach((arm, side) => {
    // The model draws a hidden hand on top of the one that shows.
    const isCopy =
      isShared &&
      arm.state === 'down' &&
      (arms[1 - side].state !== 'down' || hands[side].confidence < hands[1 - side].confidence);
    // Both arms may have come up on that one hand. Two real ones that rest together need only one pointer too.
    const isTwin =
      isShared && side === 1 && arms.every(({ state, stillMs }) => state !== 'down' && stillMs > PATIENCE_MS.shared);
    const isGuess = arm.state === 'down' && isOnShoulder(hands[side], shoulders, torso);
    arm.observe(
      isInPicture(hands[side], arm) && !isCopy && !isTwin && !isGuess ? hands[side] : undefined,
      body,
      elapsedMs,
    );
  });
}
