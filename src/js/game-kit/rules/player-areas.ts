import { dropFor, spanTowards, USUAL_ABILITIES } from '../../core/abilities';
import { clamp, norm, type StagePoint } from '../../core/math';
import { everyone } from '../../core/players';
import type { Skeleton } from '../../input/skeleton';
import { abilitiesOf, beside, type Field, type Setup } from './rules';

/** Torsos from the middle of the shoulders that an arm reaches without a stretch, standing or seated. */
const REACH = { side: 1.25, up: 0.85, down: 0.55 };
/** The same in units for a pointer, and the torso that its targets are sized by. */
const LANE = { side: 0.52, up: 0.27, down: 0.25, torso: 0.27 };
/** Targets stay this far inside the screen, and under the scores. */
const SAFE = { side: 0.05, top: 0.15, bottom: 0.88 };
/** Torsos kept clear on each side of the line between two neighbours. */
const ELBOW_ROOM = 0.12;

/** Where a player is, and the room that they have. Lengths are in units. */
export class PlayerArea {
  constructor(
    private readonly field: Field,
    readonly player: number,
    readonly centre: StagePoint,
    readonly torso: number,
    /** To the left and the right: as far as a neighbour's share, or the screen's edge. */
    readonly room: readonly number[],
    /** Undefined for someone who plays with a pointer. */
    readonly skeleton?: Skeleton,
    /** A pointer's reach is fitted by the camera, so theirs are the usual ones here. */
    readonly abilities = USUAL_ABILITIES,
  ) {}

  /** A place within reach. `across` and `up` run from -1 to 1, and are kept within a circle. */
  place(across: number, up: number): StagePoint {
    const [reach, unit] = this.skeleton ? [REACH, this.torso] : [LANE, 1];
    const excess = Math.max(1, norm(across, up));
    const side = Math.min(reach.side * unit * spanTowards(this.abilities, across), this.room[across < 0 ? 0 : 1]);
    const drop = (-up * (up > 0 ? reach.up : reach.down)) / excess;
    const { x, y } = beside(this.field, this.centre, (across * side) / excess, dropFor(this.abilities, drop) * unit);
    return { x: clamp(x, SAFE.side, 1 - SAFE.side), y: clamp(y, SAFE.top, SAFE.bottom) };
  }
}

/** One for each player who is there: round their body if they are across the room, and otherwise in their lane. */
export function areasOf(setup: Setup, skeletons: readonly Skeleton[]): PlayerArea[] {
  const { players, field, attendance } = setup;
  return everyone(players)
    .filter((player) => !attendance?.isAway(player))
    .map((player) => {
      const skeleton = skeletons.find((each) => each.isFar && each.player === player);
      if (skeleton)
        return new PlayerArea(
          field,
          player,
          skeleton.home,
          skeleton.torso,
          roomOf(skeleton, skeletons, field),
          skeleton,
          abilitiesOf(setup, player),
        );
      const half = field.width / players / 2;
      const torso = Math.min(LANE.torso, 0.8 * half);
      return new PlayerArea(field, player, { x: (player + 0.5) / players, y: 0.52 }, torso, [0.72 * half, 0.72 * half]);
    });
}

function roomOf(skeleton: Skeleton, all: readonly Skeleton[], { width }: Field): number[] {
  const { home, torso } = skeleton;
  const neighbours = all.filter((other) => other !== skeleton && other.player !== undefined);
  return [-1, 1].map((side) => {
    const gaps = neighbours.map((other) => side * (other.home.x - home.x) * width).filter((gap) => gap > 0);
    const toEdge = (side < 0 ? home.x : 1 - home.x) * width;
    return Math.max(0, Math.min(toEdge, ...gaps.map((gap) => gap / 2 - ELBOW_ROOM * torso)));
  });
}
