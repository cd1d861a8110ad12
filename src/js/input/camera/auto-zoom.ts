import { clamp, lerp, settle, type CameraPoint } from '../../core/math';
import type { Home } from '../../tracking/roster/state';
import type { BodyPosition } from '../../tracking/shared/body';
import { moved, type CameraMove } from '../../tracking/shared/camera-move';
import { isStillFramed, roomFor, type ViewUse } from './body-reach';
import type { Framing } from './framing';
import { ABSENT_MS, CALM_MS, EASE_MS, FIT_AFTER_MS, RESIZED, STROKE_SPEED, TOP_CUT, VIEW, ZOOM } from './tuning';

export interface ReachingHand {
  point: CameraPoint;
  /** Camera pixels. */
  length: number;
  /** Hand lengths a second. */
  speed: number;
}

/** `reach=auto`: zooms in on a player who is far away. Once fitted the view stays put, unless they outgrow it. */
export class AutoZoom {
  private readonly goal = { zoom: 1, x: 0.5, y: 0.5 };
  /** The hand length that the view was chosen for, as a share of the picture's height; 0 before a fit. */
  private fitted = 0;
  private fittedHands = 0;
  /** The bodies that the view was chosen for, as they stood then. */
  private fittedBodies: BodyPosition[] = [];
  private isForMoves = false;
  private handsBefore = 0;
  private size = 0;
  private calmMs = 0;
  private absentMs = 0;

  constructor(private readonly framing: Framing) {}

  /** With fewer hands than `players`, the view stays wide, so that whoever is missing can step into it. */
  update(hands: readonly ReachingHand[], players: number, elapsedMs: number): void {
    const { framing, goal } = this;
    this.absentMs = hands.length < players ? this.absentMs + elapsedMs : 0;
    this.calmMs = hands.some(isStroking) || hands.length !== this.handsBefore ? 0 : this.calmMs + elapsedMs;
    this.handsBefore = hands.length;
    if (this.absentMs > ABSENT_MS) this.widen();
    else if (hands.length >= players) this.aim(hands, players, elapsedMs);
    if (goal.zoom === 1) goal.y = lerp(this.halfView(1).y, 1 - this.halfView(1).y, TOP_CUT);
    // Not eased, or someone who waves from the first frame on would never get their head room.
    if (goal.zoom === 1 && framing.zoom === 1) framing.centreY = goal.y;
    if (this.calmMs < CALM_MS) return;
    this.ease(elapsedMs);
  }

  get isOnBodies(): boolean {
    return this.fittedBodies.length > 0;
  }

  /** Frames whole players, in place of `update`. */
  frameBodies(homes: readonly Pick<Home, keyof BodyPosition | 'lastSeen'>[], use: ViewUse, elapsedMs: number): void {
    const { goal } = this;
    const { camera, screen, cover } = this.framing;
    if (this.isForMoves !== (use === 'moves')) [this.isForMoves, this.fittedBodies] = [use === 'moves', []];
    if (!homes.every((home) => isStillFramed(home, this.fittedBodies, use)))
      // Someone may be in the middle of a jump or a squat, so the view takes in their home as well.
      this.fittedBodies = homes.flatMap(({ lastSeen, ...home }) => [lastSeen, { ...lastSeen, y: home.y }]);
    const { left, right, top, bottom } = roomFor(this.fittedBodies, use);
    goal.zoom = clamp(Math.min(screen.width / (right - left), screen.height / (bottom - top)) / cover, 1, ZOOM.most);
    const half = this.halfView(goal.zoom);
    goal.x = clamp((left + right) / 2 / camera.width, half.x, 1 - half.x);
    goal.y = clamp((top + bottom) / 2 / camera.height, half.y, 1 - half.y);
    this.fitted = this.absentMs = 0;
    this.ease(elapsedMs);
  }

  private ease(elapsedMs: number): void {
    const { framing, goal } = this;
    const share = settle(elapsedMs, EASE_MS);
    framing.zoom = 1 / approach(1 / framing.zoom, 1 / goal.zoom, share);
    framing.centreX = approach(framing.centreX, goal.x, share);
    framing.centreY = approach(framing.centreY, goal.y, share);
  }

  /** Keeps to the same part of the room when the camera pans or zooms, as far as the picture still has it. */
  follow(move: CameraMove): void {
    const { framing, goal } = this;
    const { width, height } = framing.camera;
    this.fittedBodies = this.fittedBodies.map((body) => ({ ...moved(body, move), torso: body.torso * move.scale }));
    if (goal.zoom === 1) return;
    const inPicture = { x: move.x / width, y: move.y / height, scale: move.scale };
    Object.assign(goal, moved(goal, inPicture), { zoom: Math.max(1, goal.zoom / move.scale) });
    ({ x: framing.centreX, y: framing.centreY } = moved({ x: framing.centreX, y: framing.centreY }, inPicture));
    framing.zoom = Math.max(1, framing.zoom / move.scale);
    this.fitted *= move.scale;
  }

  /** Back to the whole picture at once. */
  reset(): void {
    this.widen();
    this.framing.zoom = 1;
    this.framing.centreX = this.framing.centreY = 0.5;
  }

  private widen(): void {
    this.goal.zoom = 1;
    this.goal.x = this.goal.y = 0.5;
    this.fitted = this.size = 0;
    this.fittedBodies = [];
  }

  /** Half of what the screen shows at a zoom, in fractions of the picture. */
  private halfView(zoom: number): { x: number; y: number } {
    const { screen, camera, cover } = this.framing;
    return {
      x: screen.width / (2 * cover * zoom * camera.width),
      y: screen.height / (2 * cover * zoom * camera.height),
    };
  }

  private aim(hands: readonly ReachingHand[], players: number, elapsedMs: number): void {
    const { goal } = this;
    const { camera } = this.framing;
    const size = (hands[0].length + hands[players - 1].length) / 2 / camera.height;
    const half = this.halfView(goal.zoom);
    this.size = lerp(this.size || size, size, settle(elapsedMs, 1200));
    // A second blade moves the view only if it would be outside it.
    const needed = hands.some(({ point: tip }) => Math.abs(tip.x / camera.width - goal.x) > half.x)
      ? hands.length
      : players;
    const isResized = Math.max(this.size / this.fitted, this.fitted / this.size) > RESIZED;
    if (needed > this.fittedHands || isResized) {
      // A hand that is still coming up says nothing of where it will play.
      if (this.calmMs >= FIT_AFTER_MS) this.fit(hands[0].point, hands[needed - 1].point, needed);
      return;
    }
    // A fingertip beyond an edge drags the view along.
    for (const { point: tip } of hands) {
      goal.x = clamp(goal.x, tip.x / camera.width - half.x, tip.x / camera.width + half.x);
      goal.y = clamp(goal.y, tip.y / camera.height - half.y, tip.y / camera.height + half.y);
    }
  }

  private fit(first: CameraPoint, last: CameraPoint, hands: number): void {
    const { goal } = this;
    const { camera, screen, cover } = this.framing;
    const length = this.size * camera.height;
    const width = VIEW.width * length + Math.abs(first.x - last.x);
    const zoom =
      Math.min(screen.width / width, screen.height / (VIEW.height * length + Math.abs(first.y - last.y))) / cover;
    this.fitted = this.size;
    this.fittedHands = hands;
    goal.zoom = zoom < ZOOM.least ? 1 : Math.min(zoom, ZOOM.most);
    const half = this.halfView(goal.zoom);
    const x = (first.x + last.x) / 2 / camera.width;
    // At a desk the head is in the middle of the picture, wherever the hand is.
    goal.x = goal.zoom === 1 && Math.abs(x - 0.5) < half.x ? 0.5 : clamp(x, half.x, 1 - half.x);
    goal.y = clamp((first.y + last.y) / 2 / camera.height - (2 * VIEW.tipDown - 1) * half.y, half.y, 1 - half.y);
  }
}

export function isStroking(hand: ReachingHand): boolean {
  return hand.speed > STROKE_SPEED;
}

/** Lands exactly in the end, so that the video stops being moved. */
function approach(value: number, goal: number, share: number): number {
  return Math.abs(goal - value) < 0.0004 ? goal : lerp(value, goal, share);
}
