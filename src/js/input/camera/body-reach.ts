// How far someone who stands back from the camera must reach, and what the view of them must take in.
import { dropFor, spanTowards, USUAL_ABILITIES } from '../../core/abilities';
import { clamp, lerp, norm, type ScreenPoint } from '../../core/math';
import type { BodyPosition } from '../../tracking/shared/body';
import type { Framing } from './framing';
import { EASY, IN_VIEW, LEAD, LEAST_SIDE, OFF_MIDDLE, STRAY } from './tuning';

/** The part of the screen that someone must cover, in fractions of its width. A shared one is the same for all, wherever they stand. */
export interface Zone {
  left: number;
  right: number;
  isShared: boolean;
}

export type ViewUse = keyof typeof STRAY;

/** Moves a point of the screen outwards, so that an easy reach in any direction gets to the edge of the zone. */
export function stretchReach(
  point: ScreenPoint,
  person: BodyPosition,
  others: readonly BodyPosition[],
  zone: Zone,
  framing: Framing,
  abilities = USUAL_ABILITIES,
): void {
  const { width, height } = framing.screen;
  const { x, y, torso } = person;
  const centre = framing.toScreen({ x, y: y + dropFor(abilities, -EASY.centreUp) * torso }, { x: 0, y: 0 });
  const [dx, dy] = [point.x - centre.x, point.y - centre.y];
  const [left, right] = [zone.left * width, zone.right * width];
  if (zone.isShared) Object.assign(centre, { x: (left + right) / 2, y: height / 2 });
  else if (right - left < width)
    centre.x = clamp(centre.x, lerp(left, right, 0.5 - OFF_MIDDLE), lerp(left, right, 0.5 + OFF_MIDDLE));
  const side = Math.max(LEAST_SIDE, Math.min(EASY.side, ...others.map((other) => Math.abs(other.x - x) / torso / 2)));
  const reached =
    norm(
      dx / Math.min(side, EASY.side * spanTowards(abilities, dx)),
      dy / EASY[dy < 0 ? 'up' : 'down'] / abilities.span,
    ) /
    (torso * framing.cover * framing.zoom);
  const toEdge = Math.min(
    Math.abs(((dx < 0 ? left : right) - centre.x) / dx),
    Math.abs(((dy < 0 ? 0 : height) - centre.y) / dy),
  );
  const lead = zone.isShared ? reached : (Math.max(0, reached - LEAD.from) / (1 - LEAD.from)) ** LEAD.power;
  const gain = lead > 0 ? 1 + (Math.max(0, toEdge * reached - 1) * lead) / reached : 1;
  point.x = clamp(centre.x + dx * gain, left, right - 1);
  point.y = clamp(centre.y + dy * gain, 0, height);
}

/** What a view of these people must take in, in camera pixels. */
export function roomFor(
  people: readonly BodyPosition[],
  use: ViewUse,
): Record<'left' | 'right' | 'top' | 'bottom', number> {
  const places = (axis: 'x' | 'y', torsos: number): number[] => people.map((each) => each[axis] + torsos * each.torso);
  const { side, up, down } = IN_VIEW[use === 'moves' ? 'moves' : 'arms'];
  return {
    left: Math.min(...places('x', -side)),
    right: Math.max(...places('x', side)),
    top: Math.min(...places('y', -up)),
    bottom: Math.max(...places('y', down)),
  };
}

/** Whether a view that was fitted to `fitted` will still do. During play it moves only for someone who is leaving it. */
export function isStillFramed(now: BodyPosition, fitted: readonly BodyPosition[], use: ViewUse): boolean {
  const { across, down, size } = STRAY[use];
  return fitted.some(
    ({ x, y, torso }) =>
      Math.abs(now.x - x) < across * torso &&
      Math.abs(now.y - y) < down * torso &&
      Math.max(now.torso / torso, torso / now.torso) < size,
  );
}
