import { usesArm } from '../../../core/abilities';
import { lerp } from '../../../core/math';
import type { PlayerArea } from '../../../game-kit/rules/player-areas';
import { AT_EASE, jointsOf } from '../../../game-kit/rules/posture';
import type { Setup } from '../../../game-kit/rules/rules';
import { DUETS, mirrored, POSES, type Pose } from './poses';
import { CHOICE, CLEARLY_RAISED, DUET_EVERY, GENTLE } from './tuning';

export interface PoseAssignment {
  area: PlayerArea;
  pose: Pose;
  /** The player that the pose is made with. */
  partner?: number;
}

/** Chooses a pose for each player that fits the room they have, and that they have not had lately. */
export class PosePicker {
  private readonly had = new Map<number, Pose[]>();

  constructor(private readonly setup: Setup) {}

  /** For the wall of this number, from 0. */
  cast(areas: readonly PlayerArea[], wall: number): PoseAssignment[] {
    const inLine = [...areas].sort((a, b) => a.centre.x - b.centre.x);
    const castings: PoseAssignment[] = [];
    while (inLine.length > 0) {
      const duet = inLine.length > 1 && (wall + 1) % DUET_EVERY === 0 ? this.duet(inLine[0], inLine[1]) : undefined;
      const next = duet ?? [{ area: inLine[0], pose: madeFor(inLine[0], this.solo(inLine[0], wall)) }];
      for (const { area, pose } of next) this.had.set(area.player, [pose, ...this.hadBy(area)]);
      castings.push(...next);
      inLine.splice(0, next.length);
    }
    return castings;
  }

  private duet(left: PlayerArea, right: PlayerArea): PoseAssignment[] | undefined {
    const fitting = DUETS.filter((pose) => this.suits(left, pose) && this.suits(right, mirrored(pose)));
    if (fitting.length === 0) return undefined;
    const pose = this.freshest(left, fitting);
    return [
      { area: left, pose: madeFor(left, pose), partner: right.player },
      { area: right, pose: madeFor(right, mirrored(pose)), partner: left.player },
    ];
  }

  private solo(area: PlayerArea, wall: number): Pose {
    const { isGentle, twist } = this.setup;
    // A crouch is measured from how someone stood before it.
    const mayCrouch = area.skeleton?.hasLegs && !area.skeleton.stance.isSeated && !this.hadBy(area)[0]?.crouch;
    const eitherWay = (poses: readonly Pose[]): Pose[] =>
      poses
        .filter(({ crouch }) => mayCrouch || !crouch)
        .flatMap((pose) => [pose, mirrored(pose)])
        .filter((pose) => asksSomething(area, pose));
    const offered =
      twist === 'wobble'
        ? POSES.filter(({ lean, crouch }) => lean || crouch)
        : POSES.slice(0, Math.min(CHOICE.first + CHOICE.more * wall, isGentle ? GENTLE.poses : Infinity));
    for (const poses of [offered, POSES]) {
      const fitting = eitherWay(poses).filter((pose) => this.overreach(area, pose) <= 0);
      if (new Set(fitting.map(({ name }) => name)).size > 1) return this.freshest(area, fitting);
    }
    const narrowest = eitherWay(POSES).sort((a, b) => this.overreach(area, a) - this.overreach(area, b));
    return this.freshest(area, narrowest.slice(0, 4));
  }

  private suits(area: PlayerArea, pose: Pose): boolean {
    return asksSomething(area, pose) && this.overreach(area, pose) <= 0;
  }

  private freshest(area: PlayerArea, poses: readonly Pose[]): Pose {
    const had = this.hadBy(area).map(({ name }) => name);
    const ago = ({ name }: Pose): number => (had.includes(name) ? had.indexOf(name) : had.length);
    return this.setup.random.shuffled(poses).sort((a, b) => ago(b) - ago(a))[0];
  }

  private hadBy({ player }: PlayerArea): Pose[] {
    return this.had.get(player) ?? [];
  }

  /** Torsos by which a pose goes into a neighbour's room or off the screen. */
  private overreach(area: PlayerArea, pose: Pose): number {
    const { room, torso, centre } = area;
    const ends = jointsOf(madeFor(area, pose)).sides.flatMap(({ elbow, hand }) => [elbow, hand]);

    const headroom = (centre.y * this.setup.field.height) / torso;
    return Math.max(...ends.flatMap(({ x, y }) => [-x - room[0] / torso, x - room[1] / torso, -y - headroom]));
  }
}

/** An arm that is not used hangs, and one with a short reach is lifted only that share of the way. */
function madeFor({ abilities }: PlayerArea, pose: Pose): Pose {
  const shareOf = (limb: number): number => (usesArm(abilities, limb >> 1) ? abilities.span : 0);
  return { ...pose, arms: pose.arms.map((angle, limb) => Math.round(lerp(AT_EASE.arms[limb], angle, shareOf(limb)))) };
}

/** With one arm or a short reach, someone would get through some poses by just standing there. */
function asksSomething(area: PlayerArea, pose: Pose): boolean {
  const raised = madeFor(area, pose).arms.filter(
    (angle, limb) => Math.abs(angle - AT_EASE.arms[limb]) > CLEARLY_RAISED,
  );
  return (area.abilities.arms === 'both' && area.abilities.span === 1) || raised.length > 1;
}
