import { distance, type CameraPoint } from '../../../core/math';
import type { HandCandidate } from '../../roster/observation';
import type { RosterState } from '../../roster/state';
import type { CameraMove } from '../../shared/camera-move';
import type { Frame } from '../../shared/picture';
import { Background, differs } from './background';
import { CameraMotion } from './camera-motion';
import { Thumbnail } from './thumbnail';

/** The room is looked at this often, and in every frame while the camera moves. */
const LOOK_MS = 90;
/** What is not the room: so many torsos beside and above someone's shoulders, and hand lengths around a hand. */
const PERSON = { side: 0.75, up: 0.9, hand: 1.2 };

/** Hand lengths around a palm that are compared with the room. */
const HAND_RADIUS = 0.7;

export type RoomFacts = Pick<RoomMonitor, 'hasChanged' | 'isMoving'>;

/** What the picture as a whole says, without any model. */
export class RoomMonitor {
  private background = new Background();
  private camera = new CameraMotion();
  private looks: Thumbnail[] = [];
  /** The ids of the hands that have differed from the room. */
  private movedHands: number[] = [];
  /** When a hand that has not was first found in this view. Its id is no guide, as one that does not play is soon dropped. */
  private unmovedSince = -Infinity;
  private lookedAt = -Infinity;

  /** For a picture of another shape. */
  clear(): void {
    [this.background, this.camera, this.looks] = [new Background(), new CameraMotion(), []];
  }

  /** Returns how the camera has moved, if it has. */
  observe({ picture, time }: Frame, roster: RosterState): CameraMove | undefined {
    const isDue = Math.abs(time - this.lookedAt) >= LOOK_MS;
    if (!isDue && !this.camera.isMovingAt(time)) return undefined;
    const now = new Thumbnail(picture);
    if (isDue) {
      this.background.note(now, this.looks[0], time);
      [this.looks, this.lookedAt] = [[now, ...this.looks.slice(0, 1)], time];
    }
    return this.camera.observe(now, time, (point) => isRoom(point, roster));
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

function isRoom(point: CameraPoint, { people, limbs }: RosterState): boolean {
  return (
    people.every(({ x, y, torso }) => Math.abs(point.x - x) > PERSON.side * torso || point.y < y - PERSON.up * torso) &&
    limbs.every(({ palm, length }) => distance(point, palm) > PERSON.hand * length)
  );
}
