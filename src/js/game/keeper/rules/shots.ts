import { clamp, norm, type Point, type StagePoint } from '../../../core/math';
import type { Difficulty } from '../../../game-kit/rules/difficulty';
import { DEGREE } from '../../../game-kit/rules/posture';
import { beside, gap, type Field, type Setup } from '../../../game-kit/rules/rules';
import type { PlayerArea } from '../../../game-kit/rules/player-areas';
import type { Touch } from '../../../game-kit/rules/touches';
import { GENTLE, HARDER, KICKS, RADIUS, REBOUND, RUN_UP_TIME, VOLLEY_GAP, type Kick, type Level } from './tuning';

/** Its place is where it lands. Times are on the rules' clock. */
export interface Shot extends StagePoint {
  id: number;
  kick: Kick;
  player: number;
  /** Across the screen, where it is kicked from. */
  fromX: number;
  /** The side of its player that it goes to: -1 or 1. */
  side: number;
  /** Where a wobbler seems at first to be going. */
  decoy: StagePoint | undefined;
  radius: number;
  kickedAt: number;
  dueAt: number;
  stoppedBy?: Touch;
}

export class Kicker {
  private ids = 0;

  constructor(
    private readonly setup: Setup,
    private readonly difficulty: Difficulty,
  ) {}

  /** The shots of one kick at one player, whose run-up begins at `time`. A volley goes from side to side. */
  kick(kick: Kick, level: Level, area: PlayerArea, time: number, gloves: readonly StagePoint[]): Shot[] {
    const { random, isGentle } = this.setup;
    const { shots, flight, angles } = KICKS[kick];
    const slow = isGentle ? GENTLE.time : 1;
    const first = random.pick([-1, 1]);
    const size = level.radius * area.torso * this.difficulty.towards(HARDER.radius);
    const radius = clamp(size, RADIUS.least, RADIUS.most) * (isGentle ? GENTLE.radius : 1);
    const fromX = this.spotFor(area);
    return Array.from({ length: shots }, (_, index) => {
      const side = index % 2 ? -first : first;
      const reach = kick === 'volley' ? 0.75 : random.between(0.8, 1);
      const placeAt = (angle: number): StagePoint => area.place(reach * Math.sin(angle), reach * Math.cos(angle));
      const angle = this.aim(() => side * random.between(...angles) * DEGREE, placeAt, gloves);
      const kickedAt = time + RUN_UP_TIME + index * VOLLEY_GAP * slow;
      const place = placeAt(angle);
      const dueAt = kickedAt + level.flight * flight * slow * this.difficulty.towards(HARDER.flight);
      const decoy =
        kick === 'wobbler' ? area.place(0.6 * Math.sin(angle), place.y < area.centre.y ? -0.7 : 0.7) : undefined;
      return { ...place, id: this.ids++, kick, player: area.player, fromX, side, decoy, radius, kickedAt, dueAt };
    });
  }

  /** The harder it is, the more angles a kicker weighs, to find one that is far from the gloves. */
  private aim(pickAngle: () => number, placeAt: (angle: number) => StagePoint, gloves: readonly StagePoint[]): number {
    const room = (angle: number): number =>
      Math.min(1, ...gloves.map((glove) => gap(this.setup.field, glove, placeAt(angle))));
    const count = 1 + Math.min(HARDER.aims, Math.floor(2 * this.difficulty.level));
    return Array.from({ length: count }, pickAngle).sort((a, b) => room(b) - room(a))[0];
  }

  /** A kicker keeps clear of someone who is drawn, on the side that has more room. */
  private spotFor({ centre, torso, room: [left, right], skeleton }: PlayerArea): number {
    const aside = skeleton ? Math.min(1.7 * torso, Math.max(left, right)) * (left > right ? -1 : 1) : 0;
    return clamp(beside(this.setup.field, centre, aside, 0).x, 0.14, 0.86);
  }
}

/** Units a second: off the place where it was met, and along with the limb that met it. */
export function reboundOf(field: Field, shot: Shot, { to, velocity }: Touch): Point {
  const [offX, offY] = [(shot.x - to.x) * field.width, (shot.y - to.y) * field.height - shot.radius];
  const push = REBOUND.least / (norm(offX, offY) || 1);
  const [x, y] = [offX * push + REBOUND.share * velocity.x, offY * push + REBOUND.share * velocity.y];
  const excess = Math.max(1, norm(x, y) / REBOUND.most);
  return { x: x / excess, y: y / excess };
}
