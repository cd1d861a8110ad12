import { jointsOf } from '../../rules/posture';
import type { Setup } from '../../rules/rules';
import type { Station } from '../../rules/stations';
import { DUETS, mirrored, POSES, type Pose } from './poses';
import { CHOICE, DUET_EVERY, GENTLE } from './tuning';

export interface Casting {
  station: Station;
  pose: Pose;
  /** The player that the pose is made with. */
  partner?: number;
}

/** Chooses a pose for each player that fits the room they have, and that they have not had lately. */
export class Choreographer {
  private readonly had = new Map<number, Pose[]>();

  constructor(private readonly setup: Setup) {}

  /** For the wall of this number, from 0. */
  cast(stations: readonly Station[], wall: number): Casting[] {
    const inLine = [...stations].sort((a, b) => a.centre.x - b.centre.x);
    const castings: Casting[] = [];
    while (inLine.length > 0) {
      const duet = inLine.length > 1 && (wall + 1) % DUET_EVERY === 0 ? this.duet(inLine[0], inLine[1]) : undefined;
      const next = duet ?? [{ station: inLine[0], pose: this.solo(inLine[0], wall) }];
      for (const { station, pose } of next) this.had.set(station.player, [pose, ...this.hadBy(station)]);
      castings.push(...next);
      inLine.splice(0, next.length);
    }
    return castings;
  }

  private duet(left: Station, right: Station): Casting[] | undefined {
    const fitting = DUETS.filter(
      (pose) => this.overreach(left, pose) <= 0 && this.overreach(right, mirrored(pose)) <= 0,
    );
    if (fitting.length === 0) return undefined;
    const pose = this.freshest(left, fitting);
    return [
      { station: left, pose, partner: right.player },
      { station: right, pose: mirrored(pose), partner: left.player },
    ];
  }

  private solo(station: Station, wall: number): Pose {
    const { isGentle, twist } = this.setup;
    // A crouch is measured from how someone stood before it.
    const mayCrouch = station.skeleton?.hasLegs && !this.hadBy(station)[0]?.crouch;
    const eitherWay = (poses: readonly Pose[]): Pose[] =>
      poses.filter(({ crouch }) => mayCrouch || !crouch).flatMap((pose) => [pose, mirrored(pose)]);
    const offered =
      twist === 'wobble'
        ? POSES.filter(({ lean, crouch }) => lean || crouch)
        : POSES.slice(0, Math.min(CHOICE.first + CHOICE.more * wall, isGentle ? GENTLE.poses : Infinity));
    for (const poses of [offered, POSES]) {
      const fitting = eitherWay(poses).filter((pose) => this.overreach(station, pose) <= 0);
      if (new Set(fitting.map(({ name }) => name)).size > 1) return this.freshest(station, fitting);
    }
    const narrowest = eitherWay(POSES).sort((a, b) => this.overreach(station, a) - this.overreach(station, b));
    return this.freshest(station, narrowest.slice(0, 4));
  }

  private freshest(station: Station, poses: readonly Pose[]): Pose {
    const had = this.hadBy(station).map(({ name }) => name);
    const ago = ({ name }: Pose): number => (had.includes(name) ? had.indexOf(name) : had.length);
    return this.setup.random.shuffled(poses).sort((a, b) => ago(b) - ago(a))[0];
  }

  private hadBy({ player }: Station): Pose[] {
    return this.had.get(player) ?? [];
  }

  /** Torsos by which a pose goes into a neighbour's room or off the screen. */
  private overreach({ room, torso, centre }: Station, pose: Pose): number {
    const ends = jointsOf(pose).sides.flatMap(({ elbow, hand }) => [elbow, hand]);
    const headroom = (centre.y * this.setup.field.height) / torso;
    return Math.max(...ends.flatMap(({ x, y }) => [-x - room[0] / torso, x - room[1] / torso, -y - headroom]));
  }
}
