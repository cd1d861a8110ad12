import type { CameraPoint, StagePoint } from '../../core/math';
import type { Viewport } from '../../core/viewport';
import { playerAt, type Person } from '../../tracking/roster/state';
import { isDrawable, NECK_IN_TORSOS } from '../../tracking/shared/body';
import { legsOf, sidesOf } from '../../tracking/shared/sides';
import { STANDING_AT_HOME } from '../moves/move';
import type { Skeleton } from '../skeleton';
import type { CameraRig } from './camera-rig';

/** Torsos from the shoulders down to the knees. */
const KNEES_DOWN = 1.8;
/** Seconds after which a reading says nothing of where someone is. */
const STALE = 1.5;

/** Everyone in view, for the games that are played with the whole body. */
export class Skeletons {
  private tracked: { body: Person; seenAt: number }[] = [];
  private readonly stepped = new Map<number, { skeleton: Skeleton; seenAt: number }>();

  constructor(
    private readonly camera: CameraRig,
    private readonly viewport: Viewport,
  ) {
    camera.webcam.tracked.on(({ roster: { people }, capturedAt }) => {
      this.tracked = people.map((body) => ({ body, seenAt: capturedAt - body.age }));
      for (const id of this.stepped.keys()) if (people.every((body) => body.id !== id)) this.stepped.delete(id);
    });
  }

  /** Those of the step that ends at `time`. */
  step(time: number): Skeleton[] {
    const skeletons = this.tracked.map(({ body, seenAt }) => {
      const last = this.stepped.get(body.id);
      // Someone who is not read in a frame is reported as they last were.
      const isFresh = !last || seenAt > last.seenAt + 1;
      const skeleton = isFresh ? this.skeletonOf(body) : last.skeleton;
      if (isFresh) this.stepped.set(body.id, { skeleton, seenAt });
      const ageOf = (at: number): number => Math.max(0, time - at) / 1000;
      const { moves } = this.camera;
      const made = moves.take(body.seat).map(({ kind, at }) => ({ kind, age: ageOf(at) }));
      return Object.assign(skeleton, {
        isFresh,
        age: ageOf(seenAt),
        stance: moves.stanceOf(body.seat),
        moves: made.filter(({ age }) => age < STALE),
      });
    });
    return skeletons.filter(({ age }) => age < STALE);
  }

  private skeletonOf(body: Person): Skeleton {
    const { framing, roster } = this.camera;
    const home = playerAt(roster, body.seat)?.home ?? body;
    const place = (point: CameraPoint): StagePoint => this.viewport.toStage(framing.toScreen(point, { x: 0, y: 0 }));
    const sides = sidesOf(body).map(({ shoulder, elbow, hand }) => ({
      shoulder: place(shoulder),
      elbow: isDrawable(elbow) ? place(elbow) : undefined,
      hand: hand.isSeen ? place(hand) : undefined,
    }));
    const legs = legsOf(body).map((leg) => {
      const [hip, knee, ankle] = leg.map((joint) => ({ ...place(joint), confidence: joint.confidence }));
      return { hip, knee, ankle };
    });
    return {
      ...place(body),
      id: body.id,
      player: body.seat,
      isFar: body.isFar,
      hasLegs: body.y + KNEES_DOWN * body.torso < framing.camera.height,
      torso: (home.torso * framing.cover * framing.zoom) / this.viewport.unit,
      home: place(home),
      head: place({ x: isDrawable(body.head) ? body.head.x : body.x, y: body.y - NECK_IN_TORSOS * body.torso }),
      sides: framing.isMirrored ? sides.reverse() : sides,
      legs: framing.isMirrored ? legs.reverse() : legs,
      stance: STANDING_AT_HOME,
      moves: [],
      age: 0,
      isFresh: true,
    };
  }
}
