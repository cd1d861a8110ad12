// How soon each labelled person gets a seat, and whether they keep it. docs/lab.md defines the figures.
import { distance, nearest, type CameraPoint } from '../../src/js/core/math';
import type { BodyPosition } from '../../src/js/tracking/shared/body';
import type { LabelledPerson } from '../footage/labels';
import { positionAt } from '../footage/reel';
import type { TracedFrame } from '../trace';
import { samplesOf, shareOf, type LabelledReel } from './samples';

/** Torsos from someone's shoulders. */
const OWN_SEAT = 0.8;
/** Seats are looked at this often, and compared with where people were one look before. */
const LOOK_MS = 100;
const JOINT = { shoulders: 1, hips: 7 };

export interface SeatFigures {
  /** Milliseconds. Null if they never had a seat. */
  seatedAfter: number | null;
  kept: number;
  swaps: number;
}

export function positionOf({ joints }: LabelledPerson): BodyPosition | undefined {
  if (joints.length === 0) return undefined;
  const middle = (at: number): CameraPoint => ({
    x: (joints[at].x + joints[at + 1].x) / 2,
    y: (joints[at].y + joints[at + 1].y) / 2,
  });
  return { ...middle(JOINT.shoulders), torso: distance(middle(JOINT.shoulders), middle(JOINT.hips)) };
}

export function seatAt<Player extends CameraPoint>(
  players: readonly Player[],
  position: BodyPosition,
): Player | undefined {
  return nearest(players, (player) => distance(player, position), OWN_SEAT * position.torso);
}

/** Each person's position in every frame. Labels that leave people out have no order, so those go by who is nearest. */
function positionsByPerson(frames: LabelledPerson[][]): (BodyPosition | undefined)[][] {
  const fullest = frames.reduce((best, people) => (people.length > best.length ? people : best));
  const isOrdered = frames.every((people) => people.length === fullest.length);
  return fullest.map((person, index) => {
    if (isOrdered) return frames.map((people) => positionOf(people[index]));
    let last = positionOf(person);
    return frames.map((people) => {
      const positions = people.flatMap((other) => positionOf(other) ?? []);
      const own = last && seatAt(positions, last);
      last = own ?? last;
      return own;
    });
  });
}

/** `frames` begin when the camera comes on. */
export function seatFigures(
  reel: LabelledReel,
  frames: readonly Pick<TracedFrame, 'time' | 'pointers' | 'players'>[],
): SeatFigures[] {
  return positionsByPerson(reel.labels.frames).map((positions) => {
    const looks = samplesOf(frames, LOOK_MS).flatMap(({ time, frame }) => {
      const position = positions[Math.round(positionAt(reel, time - LOOK_MS))];
      return position ? { time, seat: seatAt(frame.players, position)?.seat } : [];
    });
    const seated = looks.filter(({ seat }) => seat !== undefined);
    const seatedAfter = seated[0]?.time ?? null;
    const since = looks.filter(({ time }) => time >= (seatedAfter ?? Infinity));
    return {
      seatedAfter: seatedAfter && Math.round(seatedAfter),
      kept: shareOf(since, ({ seat }) => seat !== undefined) || 0,
      swaps: seated.filter(({ seat }, index) => index > 0 && seat !== seated[index - 1].seat).length,
    };
  });
}
