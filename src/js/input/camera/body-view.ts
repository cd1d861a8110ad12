import {
  clamp,
  distance,
  lerp,
  norm,
  retain,
  settle,
  type CameraPoint,
  type ScreenPoint,
  type Size,
} from '../../core/math';
import { isNear, type Body, type Stance } from '../../tracking/bodies/body';
import type { Framing } from './framing';

/** Torsos from the middle of the shoulders that the view takes in: a raised hand, both arms' reach, and the waist. */
const IN_VIEW = { up: 1.3, down: 0.85, side: 1.55 };
/** Torsos that a body may stray from where its view was fitted, and the factor by which its size may change. */
const STRAY = { menu: { across: 0.6, down: 0.35, size: 1.2 }, play: { across: 1.2, down: 0.7, size: 1.45 } };
/** An easy reach, which a child has too, in torsos from a point just above the middle of the shoulders. */
const EASY = { up: 0.85, down: 0.75, side: 1.4, centreUp: 0.08 };
/** Out to this share of an easy reach the pointer is on the hand. From there it gains on it, along this power. */
const LEAD = { from: 0.5, power: 1.8 };
/** Where someone stands is slow to follow, so that a swaying body does not sway the pointer. */
const SETTLE_MS = { stance: 900, share: 250 };
const ABSENT_MS = 4000;

export interface Subject extends Stance {
  id: number;
  /** Where they are just now. */
  latest: Stance;
  absentMs: number;
  /** How far their own reach has taken over from a desk's, 0 to 1. */
  share: number;
}

/** The players who stand or sit back from the camera, whose bodies decide what the screen shows and how far they must reach. */
export class BodyView {
  readonly subjects: Subject[] = [];
  private readonly centre: ScreenPoint = { x: 0, y: 0 };
  private readonly pivot: CameraPoint = { x: 0, y: 0 };

  constructor(private readonly framing: Framing) {}

  observe(bodies: readonly Body[], picture: Size, players: number): void {
    const { subjects } = this;
    for (const { id, x, y, torso, isPlayer } of bodies) {
      const latest = { x, y, torso };
      const index = subjects.findIndex(
        (each) => each.id === id || (each.absentMs > 200 && distance(each, latest) < torso),
      );
      const known: Subject | undefined = subjects[index];
      // A little apart, so that someone on the border does not keep crossing it.
      if (isNear({ x, y, torso: torso * (known ? 0.9 : 1) }, picture)) subjects.splice(index, known ? 1 : 0);
      else if (known) Object.assign(known, { id, latest, absentMs: 0 });
      else if (isPlayer) subjects.unshift({ ...latest, id, latest, absentMs: 0, share: 0 });
    }
    const isPlaying = ({ id }: Subject): number => Number(bodies.some((body) => body.id === id && body.isPlayer));
    subjects.sort((a, b) => isPlaying(b) - isPlaying(a)).length = Math.min(subjects.length, players);
  }

  update(elapsedMs: number): void {
    retain(this.subjects, (subject) => (subject.absentMs += elapsedMs) < ABSENT_MS);
    for (const subject of this.subjects) {
      for (const part of ['x', 'y', 'torso'] as const)
        subject[part] = lerp(subject[part], subject.latest[part], settle(elapsedMs, SETTLE_MS.stance));
      subject.share = lerp(subject.share, 1, settle(elapsedMs, SETTLE_MS.share));
    }
  }

  /** Moves a point of the screen outwards, so that an easy reach in any direction gets to the screen's edge. */
  stretch(point: ScreenPoint, { x, y, torso }: Stance): void {
    const { framing, centre, pivot } = this;
    const { width, height } = framing.screen;
    pivot.x = x;
    pivot.y = y - EASY.centreUp * torso;
    framing.toScreen(pivot, centre);
    const pixels = torso * framing.cover * framing.zoom;
    const [dx, dy] = [point.x - centre.x, point.y - centre.y];
    const reached = norm(dx / EASY.side, dy / EASY[dy < 0 ? 'up' : 'down']) / pixels;
    if (reached > LEAD.from) {
      const toEdge = Math.min(
        Math.abs((dx < 0 ? centre.x : width - centre.x) / dx),
        Math.abs((dy < 0 ? centre.y : height - centre.y) / dy),
      );
      const shortfall = Math.max(0, toEdge * reached - 1);
      const gain = 1 + (shortfall * ((reached - LEAD.from) / (1 - LEAD.from)) ** LEAD.power) / reached;
      point.x = centre.x + dx * gain;
      point.y = centre.y + dy * gain;
    }
    point.x = clamp(point.x, 0, width);
    point.y = clamp(point.y, 0, height);
  }
}

/** What a view of these people must take in, in camera pixels. */
export function roomFor(people: readonly Stance[]): Record<'left' | 'right' | 'top' | 'bottom', number> {
  const places = (axis: 'x' | 'y', torsos: number): number[] => people.map((each) => each[axis] + torsos * each.torso);
  return {
    left: Math.min(...places('x', -IN_VIEW.side)),
    right: Math.max(...places('x', IN_VIEW.side)),
    top: Math.min(...places('y', -IN_VIEW.up)),
    bottom: Math.max(...places('y', IN_VIEW.down)),
  };
}

/** Whether a view that was fitted to `fitted` will still do. During play it moves only for someone who is leaving it. */
export function isStillFramed(now: Stance, fitted: readonly Stance[], isInPlay: boolean): boolean {
  const { across, down, size } = STRAY[isInPlay ? 'play' : 'menu'];
  return fitted.some(
    ({ x, y, torso }) =>
      Math.abs(now.x - x) < across * torso &&
      Math.abs(now.y - y) < down * torso &&
      Math.max(now.torso / torso, torso / now.torso) < size,
  );
}
