import { sideOf, type Abilities } from '../../../core/abilities';
import { lerp, settle, type StagePoint } from '../../../core/math';
import type { Field } from '../../../game-kit/rules/rules';
import type { MoveKind } from '../../../input/moves/move';
import type { Pointer } from '../../../input/pointer';
import type { Skeleton } from '../../../input/skeleton';
import { HELD, MOVE_TIME, POINTER_ZONE } from './tuning';

const NUDGES = { up: 'jump', down: 'duck', left: 'left', right: 'right' } as const;
const EASE_SECONDS = 0.07;

/** One player's cart, and what they are doing in it, by body, by pointer or by remote. */
export class Rider {
  /** Eased: from -1 at their lane's left to 1 at its right, and from 0 upright to 1 in a duck. */
  side = 0;
  crouch = 0;
  /** When they last left the track, and for how long. */
  flight = { since: -Infinity, length: MOVE_TIME.jump };
  hitAt = -Infinity;
  streak = 0;
  isSeated = false;
  /** By side from the left: an arm is stretched out there. */
  reaches = [false, false];
  /** By kind, when the camera last saw that move, and when the cart was last told to make it. */
  readonly madeAt = { jump: -Infinity, duck: -Infinity, left: -Infinity, right: -Infinity };
  private readonly shownAt = { ...this.madeAt };
  private held: MoveKind[] = [];
  private readonly pointers = new Map<number, { rest: StagePoint; zone: MoveKind | undefined }>();

  constructor(private readonly field: Field) {}

  /** They are in that position now. */
  holds(kind: MoveKind): boolean {
    return this.held.includes(kind);
  }

  followBody({ moves, stance, sides, torso, x }: Skeleton, abilities: Abilities, time: number): MoveKind[] {
    this.isSeated = stance.isSeated;
    const share = stance.isSeated ? HELD.seated : 1;
    this.held = stance.height < -share * HELD.crouch ? ['duck'] : [];
    if (Math.abs(stance.place) > share * HELD.aside) this.held.push(stance.place < 0 ? 'left' : 'right');
    // One arm reaches for both sides.
    this.reaches = [-1, 1].map((side) =>
      sides.some(
        ({ hand }) =>
          hand && (sideOf(abilities) || side) * (hand.x - x) * this.field.width > HELD.reach * abilities.span * torso,
      ),
    );
    return moves.filter(({ kind, age }) => this.make(kind, time - age, time)).map(({ kind }) => kind);
  }

  /** A mouse or a finger is judged from the lane's middle, and a touch from where it came down. */
  followPointers(pointers: readonly Pointer[], laneMiddle: number, time: number): MoveKind[] {
    const made: MoveKind[] = [];
    [this.held, this.reaches] = [[], [false, false]];
    for (const id of this.pointers.keys()) if (pointers.every((pointer) => pointer.id !== id)) this.pointers.delete(id);
    for (const { id, x, y, canRest, nudge, press } of pointers) {
      const known = this.pointers.get(id) ?? {
        rest: canRest ? { x: laneMiddle, y: POINTER_ZONE.restY } : { x, y },
        zone: undefined,
      };
      const zone = zoneAt((x - known.rest.x) * this.field.width, (y - known.rest.y) * this.field.height);
      const kind = nudge ? NUDGES[nudge] : zone !== known.zone ? zone : press && canRest ? 'jump' : undefined;
      this.pointers.set(id, { ...known, zone });
      if (zone && zone !== 'jump') this.held.push(zone);
      const isSoon = nudge !== undefined && time - Math.max(...Object.values(this.madeAt)) < MOVE_TIME.again;
      if (kind && !isSoon && this.make(kind, time, time)) made.push(kind);
    }
    return made;
  }

  /** `carriedTo` is the side that a fork has put them on. */
  move(seconds: number, time: number, carriedTo: number): void {
    const shows = (kind: MoveKind): number => Number(this.holds(kind) || time - this.shownAt[kind] < MOVE_TIME[kind]);
    const latest = this.shownAt.left > this.shownAt.right ? -1 : 1;
    const side = shows('right') - shows('left') || shows('left') * latest;
    this.side = lerp(this.side, carriedTo || side, settle(seconds, EASE_SECONDS));
    this.crouch = lerp(this.crouch, shows('duck'), settle(seconds, EASE_SECONDS));
  }

  /** Returns whether the cart makes it. A cart that is in the air cannot jump. */
  private make(kind: MoveKind, at: number, now: number): boolean {
    this.madeAt[kind] = at;
    if (kind !== 'jump') this.shownAt[kind] = at;
    else if (now - this.flight.since < this.flight.length) return false;
    else this.flight = { since: now, length: MOVE_TIME.jump };
    return true;
  }
}

function zoneAt(across: number, down: number): MoveKind | undefined {
  const [upOrDown, aside] = [
    Math.abs(down) / POINTER_ZONE[down < 0 ? 'up' : 'down'],
    Math.abs(across) / POINTER_ZONE.side,
  ];
  if (Math.max(upOrDown, aside) < 1) return undefined;
  return upOrDown > aside ? (down < 0 ? 'jump' : 'duck') : across < 0 ? 'left' : 'right';
}
