import { lerp, ramp } from '../../../core/math';
import { barSeconds } from '../../../core/score';
import { AT_EASE, type Posture } from '../../../game-kit/rules/posture';
import { mirrored, MOVES, type MoveName } from './moves';
import { ROUTINES, type RoutineName } from './routines';
import { TRANSIT } from './tuning';

export interface Step {
  /** Its place in the routine. */
  index: number;
  /** Seconds into the song at which its pose is struck. */
  at: number;
  pose: Posture;
  isTogether: boolean;
}

/** A routine's steps. An easy one has a pose for every two beats. A hard one has one for each, and does each move to both sides. */
export class Choreography {
  readonly steps: Step[];
  /** Seconds: of a beat, between two steps, and of the song. */
  readonly beat: number;
  readonly stride: number;
  readonly seconds: number;

  constructor(name: RoutineName, isHard: boolean) {
    const { score, moves } = ROUTINES[name];
    this.beat = barSeconds(score) / score.beats;
    this.stride = this.beat * (isHard ? 1 : 2);
    this.seconds = score.seconds ?? 0;
    this.steps = score.form
      .flatMap(([section]) => (moves as Record<string, MoveName[]>)[section])
      .flatMap((move) => {
        const poses = isHard ? [...MOVES[move].map(mirrored), ...MOVES[move]] : MOVES[move];
        return poses.map((pose, place) => ({ pose, isTogether: move === 'star' && place === poses.length - 1 }));
      })
      .map((step, index) => ({ ...step, index, at: index * this.stride }))
      // Where two moves meet on one pose, there is nothing to dance.
      .filter(({ pose }, index, all) => String(pose.arms) !== String(all[index - 1]?.pose.arms));
  }

  /** `ease` shapes the way from one pose to the next. */
  postureAt(time: number, ease = (share: number): number => share * share * (3 - 2 * share)): Posture {
    const next = this.steps.findIndex(({ at }) => at > time);
    if (next < 0) return this.steps[this.steps.length - 1].pose;
    const [from, { pose: to, at }] = [this.steps[next - 1]?.pose ?? AT_EASE, this.steps[next]];
    const share = ease(ramp(time, at - Math.min(TRANSIT.longest, TRANSIT.share * this.stride), at));
    return {
      arms: to.arms.map((angle, limb) => lerp(from.arms[limb], angle, share)),
      lean: lerp(from.lean, to.lean, share),
      crouch: lerp(from.crouch, to.crouch, share),
    };
  }
}
