import { distance, type CameraPoint } from '../../../core/math';
import type { HandCandidate } from '../../roster/observation';
import type { RosterState } from '../../roster/state';
import type { CameraMove } from '../../shared/camera-move';
import type { Frame } from '../../shared/picture';
import { Background, differs } from './background';
import { Arrivals } from './arrivals';
import { CameraMotion } from './camera-motion';
import { joltBetween } from './jolt';
import { Thumbnail } from './thumbnail';

/** The room is looked at this often, and in every frame while the camera moves. */
const LOOK_MS = 90;
/** What is not the room: so many torsos beside and above someone's shoulders, and hand lengths around a hand. */
const PERSON = { side: 0.75, up: 0.9, hand: 1.2 };
/** The same with their arms, which jump when they do. */
const WITH_ARMS = { ...PERSON, side: 1.5, up: 1.6 };
/** Hand lengths around a palm that are compared with the room. */
const HAND_RADIUS = 0.7;

export type RoomFacts = Pick<RoomMonitor, 'hasChanged' | 'isMoving'>;

/** What the picture as a whole says, without any model. */
export class RoomMonitor {
  private background = new Background();
  private camera = new CameraMotion();
  private arrivals = new Arrivals();
  private looks: Thumbnail[] = [];
  /** Of the frame before, while jolts are watched for. */
  private last: Thumbnail | undefined;
  /** The ids of the hands that have differed from the room. */
  private movedHands: number[] = [];
  /** When a hand that has not was first found in this view. Its id is no guide, as one that does not play is soon dropped. */
  private unmovedSince = -Infinity;
  private lookedAt = -Infinity;

  /** Where someone may just have come in. */
  get arrival(): CameraPoint | undefined {
    return this.arrivals.place;
  }

  /** For a picture of another shape. */
  clear(): void {
    [this.background, this.camera, this.arrivals] = [new Background(), new CameraMotion(), new Arrivals()];
    [this.looks, this.last] = [[], undefined];
  }

  /**
   * Returns how the camera has moved, if it has. A game that `usesMoves` must hear of that in the same frame. Whoever
   * stands still while the tracker `awaitsModels` does not become part of the room.
   */
  observe(
    { picture, time }: Frame,
    roster: RosterState,
    { usesMoves = false, awaitsModels = false } = {},
  ): CameraMove | undefined {
    const { last, looks } = this;
    const isDue = Math.abs(time - this.lookedAt) >= LOOK_MS;
    if (!isDue && !usesMoves && !this.camera.isMovingAt(time)) return undefined;
    const now = new Thumbnail(picture);
    this.last = usesMoves ? now : undefined;
    if (isDue) {
      this.background.note(now, looks[0], time, awaitsModels);
      if (looks[0]) this.arrivals.note(now, looks[0], roster.people, time);
      [this.looks, this.lookedAt] = [[now, ...looks.slice(0, 1)], time];
    }
    const jolt = last && joltBetween(last, now, (point) => isRoom(point, roster, WITH_ARMS));
    if (jolt) this.camera.restart(time);
    return this.camera.observe(now, time, (point) => isRoom(point, roster, PERSON)) ?? jolt;
  }

  /** Says of each hand whether it has ever moved. */
  judgeHands(hands: readonly HandCandidate[], time: number): HandCandidate[] {
    this.movedHands = hands
      .filter(({ id, palm, length }) => this.movedHands.includes(id) || this.hasChanged(palm, HAND_RADIUS * length))
      .map(({ id }) => id);
    if (hands.length > this.movedHands.length && this.unmovedSince < this.background.since) this.unmovedSince = time;
    const unmovedMs = time - this.unmovedSince;
    return hands.map((hand) => (this.movedHands.includes(hand.id) ? hand : { ...hand, unmovedMs }));
  }

  /** Whether anything is moving within `radius` pixels of a point. */
  isMoving(point: CameraPoint, radius: number): boolean {
    const [now, before] = this.looks.map((look) => look.patch(point, radius));
    return before !== undefined && differs(before, now);
  }

  /** False for what has always been there. */
  hasChanged(point: CameraPoint, radius: number): boolean {
    return this.looks.length > 0 && this.background.hasChanged(this.looks[0], point, radius);
  }
}

function isRoom(point: CameraPoint, { people, limbs }: RosterState, { side, up, hand }: typeof PERSON): boolean {
  return (
    people.every(({ x, y, torso }) => Math.abs(point.x - x) > side * torso || point.y < y - up * torso) &&
    limbs.every(({ palm, length }) => distance(point, palm) > hand * length)
  );
}
