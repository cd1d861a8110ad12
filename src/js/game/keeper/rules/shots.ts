import { clamp, norm, type Point, type StagePoint } from '../../../core/math';
import { DEGREE } from '../../../game-kit/rules/posture';
import type { Field, Setup } from '../../../game-kit/rules/rules';
import type { PlayerArea } from '../../../game-kit/rules/player-areas';
import type { Touch } from '../../../game-kit/rules/touches';
import { GENTLE, KICKS, RADIUS, REBOUND, VOLLEY_GAP, type Kick, type Level } from './tuning';

/** Its place is where it lands. Times are on the rules' clock. */
export interface Shot extends StagePoint {
  id: number;
  kick: Kick;
  player: number;
  /** Across the screen, where it is kicked from. */
  fromX: number;
  radius: number;
  kickedAt: number;
  dueAt: number;
  stoppedBy?: Touch;
}

export class Kicker {
  private ids = 0;

  constructor(private readonly setup: Setup) {}

  /** The shots of one kick at one player. A volley goes from side to side. */
  kick(kick: Kick, level: Level, area: PlayerArea, time: number): Shot[] {
    const { random, isGentle } = this.setup;
    const { shots, flight, angles } = KICKS[kick];
    const slow = isGentle ? GENTLE.time : 1;
    const side = random.pick([-1, 1]);
    const radius = clamp(level.radius * area.torso, RADIUS.least, RADIUS.most) * (isGentle ? GENTLE.radius : 1);
    const fromX = clamp(
      area.centre.x + (random.pick([-1, 1]) * random.between(0.1, 0.2)) / this.setup.players,
      0.08,
      0.92,
    );
    return Array.from({ length: shots }, (_, index) => {
      const angle = (index % 2 ? -side : side) * random.between(...angles) * DEGREE;
      const reach = kick === 'volley' ? 0.75 : random.between(0.8, 1);
      const kickedAt = time + index * VOLLEY_GAP * slow;
      const place = area.place(reach * Math.sin(angle), reach * Math.cos(angle));
      const dueAt = kickedAt + level.flight * flight * slow;
      return { ...place, id: this.ids++, kick, player: area.player, fromX, radius, kickedAt, dueAt };
    });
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
