import { dropFor, USUAL_ABILITIES, type Abilities } from '../../core/abilities';
import { distance, type CameraPoint } from '../../core/math';
import { Dwell } from '../../input/dwell';
import type { Person } from '../../tracking/roster/state';

/** Both hands straight up, this many torsos above the shoulders, and held still for this long, bring up the sign. */
const HANDS_UP = { drop: -0.85, stillMs: 800 };
/** It stands this many torsos beside the shoulders, with this radius, for this long. A hand must rest on it for `restMs`. */
const SIGN = { beside: 0.95, radius: 0.4, shownMs: 4000, restMs: 900 };
/** Torsos below the shoulders. The other hand must be at least this low. */
const LOWERED = 0.6;

/** Pausing from across the room. Any one pose turns up in some dance, so it takes two steps. */
export class PauseSign {
  /** Where it shows, and whose it is. */
  shown: (CameraPoint & { seat: number }) | undefined;
  private leftMs = 0;
  private readonly dwell = new Dwell<object>(SIGN.restMs, 0);

  get progress(): number {
    return this.dwell.progress;
  }

  hide(): void {
    this.shown = undefined;
  }

  /** Returns true when it has been picked. It comes up on the side of the picture's `middle`. */
  update(
    people: readonly Person[],
    middle: number,
    mayShow: boolean,
    elapsedMs: number,
    abilities: readonly Abilities[] = [],
  ): boolean {
    const asking = mayShow ? people.find((person) => hasHandsUp(person, abilities[person.seat ?? -1])) : undefined;
    if (asking?.seat !== undefined) {
      const { x, y, torso, seat } = asking;
      if (this.shown?.seat !== seat) this.shown = { seat, x: x + (x < middle ? 1 : -1) * SIGN.beside * torso, y };
      this.leftMs = SIGN.shownMs;
    }
    const { shown } = this;
    const owner = shown && people.find(({ seat }) => seat === shown.seat);
    const isResting = Boolean(shown && owner && restsOn(shown, owner));
    const isPicked = this.dwell.update(shown, elapsedMs, isResting);
    if (isPicked || ((this.leftMs -= elapsedMs) <= 0 && !isResting)) this.hide();
    return isPicked;
  }
}

/** Someone who uses one arm holds up that one, as far as they can. */
function hasHandsUp({ isPlaying, isFar, arms }: Person, abilities = USUAL_ABILITIES): boolean {
  const held = arms.filter(
    ({ state, drop, stillMs }) =>
      state === 'up' && drop < dropFor(abilities, HANDS_UP.drop) && stillMs > HANDS_UP.stillMs,
  );
  return isPlaying && isFar && held.length >= (abilities.arms === 'both' ? 2 : 1);
}

function restsOn(sign: CameraPoint, { arms, torso }: Person): boolean {
  return arms.some((arm, side) => {
    const other = arms[1 - side];
    return (
      arm.state === 'up' &&
      arm.stillMs > 0 &&
      distance(arm, sign) < SIGN.radius * torso &&
      (other.state !== 'up' || other.drop > LOWERED)
    );
  });
}
