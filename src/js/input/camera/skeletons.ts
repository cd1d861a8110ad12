import { distance, type CameraPoint, type StagePoint } from '../../core/math';
import type { Viewport } from '../../core/viewport';
import { playerAt, type Person } from '../../tracking/roster/state';
import type { Body } from '../../tracking/shared/body';
import type { Skeleton } from '../skeleton';
import type { CameraRig } from './camera-rig';

const SURE = 0.3;
/** Torsos from the shoulders: up to the middle of the head, and down to the knees. */
const HEAD_UP = 0.42;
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
      return Object.assign(skeleton, { isFresh, age: Math.max(0, time - seenAt) / 1000 });
    });
    return skeletons.filter(({ age }) => age < STALE);
  }

  private skeletonOf(body: Person): Skeleton {
    const { framing, roster } = this.camera;
    const home = playerAt(roster, body.seat)?.home ?? body;
    const place = (point: CameraPoint): StagePoint => this.viewport.toStage(framing.toScreen(point, { x: 0, y: 0 }));
    const sides = sidesOf(body).map(({ shoulder, elbow, hand }) => ({
      shoulder: place(shoulder),
      elbow: elbow.confidence > SURE ? place(elbow) : undefined,
      hand: hand.isSeen ? place(hand) : undefined,
    }));
    return {
      ...place(body),
      id: body.id,
      player: body.seat,
      isFar: body.isFar,
      hasLegs: body.y + KNEES_DOWN * body.torso < framing.camera.height,
      torso: (home.torso * framing.cover * framing.zoom) / this.viewport.unit,
      home: place(home),
      head: place({ x: body.head.confidence > SURE ? body.head.x : body.x, y: body.y - HEAD_UP * body.torso }),
      sides: framing.isMirrored ? sides.reverse() : sides,
      age: 0,
      isFresh: true,
    };
  }
}

/** From the picture's left. The model takes left for right now and then, so joints are joined by the shortest bones. */
export function sidesOf({ shoulders, elbows, arms }: Pick<Body, 'shoulders' | 'elbows' | 'arms'>): {
  shoulder: Body['shoulders'][0];
  elbow: Body['elbows'][0];
  hand: Body['arms'][0];
}[] {
  const joinedTo = <Item extends CameraPoint>([left, right]: CameraPoint[], [a, b]: Item[]): Item[] =>
    distance(left, a) ** 2 + distance(right, b) ** 2 <= distance(left, b) ** 2 + distance(right, a) ** 2
      ? [a, b]
      : [b, a];
  const inOrder = [...shoulders].sort((a, b) => a.x - b.x);
  const bends = joinedTo(inOrder, elbows);
  const hands = joinedTo(bends, arms);
  return inOrder.map((shoulder, side) => ({ shoulder, elbow: bends[side], hand: hands[side] }));
}
