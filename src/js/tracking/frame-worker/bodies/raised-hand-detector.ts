import { distance, type CameraPoint } from '../../../core/math';
import type { ArmTrack } from './arm-track';
import type { Joint, BodyPosition } from '../../shared/body';

/** A raised hand is this many torsos below the shoulders at most, this sure, and has an elbow this sure beside it. */
const HAND = { drop: 0.35, confidence: 0.48, elbow: 0.35, toElbow: 0.95 };
/** A neckline, a pattern or a face passes for a hand. So before the chest, or within `face` torsos of one, it must be surer. */
const LOOKALIKE = { side: 0.4, top: -0.1, face: 0.25, confidence: 0.66 };
/** It takes this many readings in a row, and more of a doubtful hand: their confidence above `over` must add up to `sum`. */
const PROOF = { readings: 3, over: 0.45, sum: 0.5 };
/** Torsos that it may move from one reading to the next. */
const STEP = 0.6;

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
        arm.drop < HAND.drop &&
        arm.confidence >= (mayBeLookalike(arm) ? LOOKALIKE : HAND).confidence &&
        elbows.some((elbow) => elbow.confidence >= HAND.elbow && distance(elbow, arm) < HAND.toElbow * torso) &&
        (!place || distance(place, arm) < STEP * torso),
    );
    this.place = hand && { x: hand.x, y: hand.y };
    this.readings = hand ? this.readings + 1 : 0;
    this.proof = hand ? this.proof + hand.confidence - PROOF.over : 0;
    return this.readings >= PROOF.readings && this.proof >= PROOF.sum;
  }
}
