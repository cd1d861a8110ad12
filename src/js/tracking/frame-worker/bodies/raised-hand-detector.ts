import { distance, type CameraPoint } from '../../../core/math';
import type { BodyPosition, Joint } from '../../shared/body';
import type { ArmTrack } from './arm-track';
import { LOOKALIKE, PROOF, RAISED_HAND, RAISED_STEP } from './tuning';

/** Notices someone raise a hand to play. It is strict, since the model invents hands for people who only watch. */
export class RaisedHandDetector {
  private readings = 0;
  private proof = 0;
  private place: CameraPoint | undefined;

  get hasBegun(): boolean {
    return this.readings > 0;
  }

  /**
   * With the neighbours in view, a neighbour's face can pass for a hand. With them greyed out, the edge of the grey can
   * pass for an arm. Only a real hand shows both ways, so every third reading is made without the grey.
   */
  get wantsPlainView(): boolean {
    return this.readings % 3 === 1;
  }

  /** Returns true once the hand has been proved. */
  note(
    arms: readonly ArmTrack[],
    elbows: readonly Joint[],
    { x, torso }: BodyPosition,
    faces: readonly CameraPoint[],
  ): boolean {
    const { place } = this;
    const mayBeLookalike = (arm: ArmTrack): boolean =>
      (Math.abs(arm.x - x) < LOOKALIKE.side * torso && arm.drop > LOOKALIKE.top) ||
      faces.some((face) => distance(face, arm) < LOOKALIKE.face * torso);
    const hand = arms.find(
      (arm) =>
        arm.isSeen &&
        arm.drop < RAISED_HAND.drop &&
        arm.confidence >= (mayBeLookalike(arm) ? LOOKALIKE : RAISED_HAND).confidence &&
        elbows.some(
          (elbow) => elbow.confidence >= RAISED_HAND.elbow && distance(elbow, arm) < RAISED_HAND.toElbow * torso,
        ) &&
        (!place || distance(place, arm) < RAISED_STEP * torso),
    );
    this.place = hand && { x: hand.x, y: hand.y };
    this.readings = hand ? this.readings + 1 : 0;
    this.proof = hand ? this.proof + hand.confidence - PROOF.over : 0;
    return this.readings >= PROOF.readings && this.proof >= PROOF.sum;
  }
}
