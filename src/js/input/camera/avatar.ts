import { AXES, centroid, clamp, distance, lerp, ramp, settle, type CameraPoint, type Size } from '../../core/math';
import { HAND_IN_TORSOS, isDrawable, NECK_IN_TORSOS, type Body, type BodyPosition } from '../../tracking/shared/body';
import type { CutOut } from '../../tracking/shared/cut-out';
import type { Region } from '../../tracking/shared/resample';
import type { Tip } from './tip';

/** Where someone is put is slow to follow them, and their figure is quick. */
const SETTLE_MS = { position: 900, trunk: 70, hand: 35, resting: 160 };
const FADE_MS = 220;
/** A cut-out that is this old is late. */
const LATE_MS = 800;
/** Torsos that a body must have moved for its cut-out to be carried at all, and fully. Less is noise, and would shiver. */
const CARRIED = [0.01, 0.04] as const;
/** Torsos from the middle of the shoulders to a hand that hangs. */
const HANGING = { x: 0.52, y: 1 };
/** A head's middle is so many torsos above its nose, and this share as far to the side, since a nose also turns. */
const FROM_NOSE = { up: 0.08, aside: 0.6 };
/** With no body to go by, the shoulders are put this many torsos from the finger. A hand near the lens would make a giant. */
const STAND_IN = { across: 0.75, down: 0.3, largest: 0.36 };

/** One person as they are drawn, in the camera's space: their cut-out, and the pose of the figure that stands in for it. */
export class Avatar {
  /** Undefined for someone who has no seat yet. */
  player: number | undefined;
  body: Body | undefined;
  /** From 0 when they have gone to 1. */
  presence = 0;
  readonly position: BodyPosition = { x: 0, y: 0, torso: 0 };
  readonly neck: CameraPoint = { x: 0, y: 0 };
  readonly head: CameraPoint = { x: 0, y: 0 };
  /** From the picture's left. */
  readonly hands: CameraPoint[] = [-1, 1].map(() => ({ x: 0, y: 0 }));
  cutOut: CutOut | undefined;
  /** Where that is drawn: it goes with their body until the next one comes. */
  readonly region: Region = { x: 0, y: 0, width: 0, height: 0 };
  private cutOutMs = 0;

  /** Where clothes go. The figure eases after its player, and on a cut-out that would put a jumper's hat over their face. */
  get anchors(): { neck: CameraPoint; head: CameraPoint } {
    const { cutOut, region, position } = this;
    if (!cutOut || !isDrawable(cutOut.nose)) return this;
    const [dx, dy] = AXES.map((axis) => region[axis] - cutOut.region[axis]);
    const [neck, nose] = [centroid(cutOut.shoulders), cutOut.nose].map(({ x, y }) => ({ x: x + dx, y: y + dy }));
    return { neck, head: { x: lerp(neck.x, nose.x, FROM_NOSE.aside), y: nose.y - FROM_NOSE.up * position.torso } };
  }

  takeCutOut(cutOut: CutOut | undefined): void {
    this.cutOut?.image.close();
    this.cutOut = cutOut;
    this.cutOutMs = 0;
    this.carry();
  }

  /** With neither a body nor a tip they fade away. */
  update(tips: readonly Tip[], picture: Size, elapsedMs: number): void {
    const { body, position, neck, head, hands } = this;
    const now = body ?? (tips[0] && standIn(tips[0], picture));
    const share = (ms: number): number => (this.presence > 0 ? settle(elapsedMs, ms) : 1);
    if ((this.cutOutMs += elapsedMs) > LATE_MS) this.takeCutOut(undefined);
    this.carry();
    if (now) {
      approach(position, now, share(SETTLE_MS.position));
      position.torso = lerp(position.torso, now.torso, share(SETTLE_MS.position));
      approach(neck, body ?? position, share(SETTLE_MS.trunk));
      const lean = body && isDrawable(body.head) ? body.head.x - body.x : 0;
      approach(head, { x: neck.x + lean, y: neck.y - NECK_IN_TORSOS * position.torso }, share(SETTLE_MS.trunk));
      this.shownHands(tips).forEach((hand, side) => {
        const hanging = {
          x: neck.x + (2 * side - 1) * HANGING.x * position.torso,
          y: neck.y + HANGING.y * position.torso,
        };
        approach(hands[side], hand ?? hanging, share(hand ? SETTLE_MS.hand : SETTLE_MS.resting));
      });
    }
    this.presence = clamp(this.presence + (now ? elapsedMs : -elapsedMs) / FADE_MS, 0, 1);
  }

  private carry(): void {
    const { cutOut, body, region } = this;
    if (!cutOut) return;
    Object.assign(region, cutOut.region);
    if (body?.id !== cutOut.bodyId) return;
    const share = ramp(distance(body.travel, cutOut.travel) / body.torso, ...CARRIED);
    for (const axis of AXES) region[axis] += share * (body.travel[axis] - cutOut.travel[axis]);
  }

  /** For each side. A pointer's own place comes before the body's last reading. */
  private shownHands(tips: readonly Tip[]): (CameraPoint | undefined)[] {
    const { torso } = this.position;
    const points = tips.map(({ point }) => point);
    const others = (this.body?.arms ?? []).filter(
      (arm) => (arm.isSeen || arm.state !== 'down') && points.every((point) => distance(point, arm) > 0.5 * torso),
    );
    const shown = [...points, ...others].slice(0, 2).sort((a, b) => a.x - b.x);
    return shown.length === 1 && shown[0].x > this.neck.x ? [undefined, shown[0]] : [shown[0], shown[1]];
  }
}

function standIn({ point, length }: Tip, { width, height }: Size): BodyPosition {
  const torso = Math.min(length / HAND_IN_TORSOS, STAND_IN.largest * height);
  const across = clamp(width / 2 - point.x, -STAND_IN.across * torso, STAND_IN.across * torso);
  return { x: point.x + across, y: point.y + STAND_IN.down * torso, torso };
}

function approach(point: CameraPoint, goal: CameraPoint, share: number): void {
  for (const axis of AXES) point[axis] = lerp(point[axis], goal[axis], share);
}
