import { lerp, median, norm, settle, type CameraPoint, type Size } from '../../core/math';
import type { Body } from '../../tracking/shared/body';
import { moved, type CameraMove } from '../../tracking/shared/camera-move';
import { buildOf, type Build } from './build';
import { AT_EASE, BOUNCING, CHAIR, FOLLOW_MS, KNOWN_MS, SETTLED, SPEED, THIGH } from './tuning';

export type Support = 'standing' | 'seated' | 'unknown';

/** One frame of someone, beside their standing height and their home. Lengths are in torsos, and right is the picture's. */
export interface Offset {
  time: number;
  height: number;
  place: number;
  lean: number;
  /** Torsos a second: upwards, and in any direction. */
  climb: number;
  speed: number;
  /** The lower foot's place down the picture, if both show, and a torso. Both are in pixels. */
  footY: number | undefined;
  torso: number;
  support: Support;
  /** They have been seen upright, so that rising any further is no mere standing up. */
  isHeightKnown: boolean;
  /** They have not stood still since their last jump or two. */
  isBouncing: boolean;
}

/** A jump: when it began, and the heights between which it has gone. */
export interface Flight {
  since: number;
  bottom: number;
  top: number;
}

/** Learns from play how tall someone stands, and where. It follows them when they come nearer, move over or sit down. */
export class Baseline {
  /** They have said so, and their legs need not tell. */
  staysSeated = false;
  private usual: CameraPoint & Pick<Build, 'span' | 'trunk'>;
  private path: (CameraPoint & { time: number })[] = [];
  /** From -1 for sitting to 1 for standing. */
  private uprightness = 0;
  /** Torsos by which their height has changed since it was last known. */
  private change = 0;
  private easeMs = 0;
  private restlessMs = Infinity;
  private settledMs = 0;
  private isKnown = false;

  constructor(body: Body) {
    this.usual = { x: body.x, y: body.y, ...buildOf(body) };
  }

  follow(move: CameraMove): void {
    const { usual } = this;
    const [span, trunk] = [usual.span * move.scale, usual.trunk && usual.trunk * move.scale];
    this.usual = { ...moved(usual, move), span, trunk };
    for (const point of this.path) Object.assign(point, moved(point, move));
  }

  measure(body: Body, time: number, picture: Size): Offset {
    const { usual, path, support } = this;
    const [build, { x, y, torso }] = [buildOf(body), body];
    if (time - path[path.length - 1]?.time > SPEED.gapMs) path.length = 0;
    path.push({ x, y, time });
    while (time - path[1]?.time >= SPEED.overMs) path.shift();
    const perSecond = 1000 / torso / Math.max(time - path[0].time, SPEED.overMs);
    // Turning narrows the shoulders and bowing shortens the trunk. Only distance changes both.
    const ofSpan = build.span / usual.span;
    const scale = median([1, ofSpan, build.trunk && usual.trunk ? build.trunk / usual.trunk : ofSpan]);
    // What a step towards the camera would explain is left out.
    const beyond = (now: number, then: number, middle: number): number =>
      median([0, now - then, now - lerp(middle, then, scale)]) / torso;
    return {
      time,
      height: -beyond(y, usual.y, picture.height / 2),
      place: beyond(x - (support === 'standing' ? build.overhang : 0), usual.x, picture.width / 2),
      lean: build.lean,
      climb: (path[0].y - y) * perSecond,
      speed: norm(x - path[0].x, y - path[0].y) * perSecond,
      footY: build.footY,
      torso,
      support,
      isHeightKnown: this.isKnown && support !== 'seated',
      isBouncing: this.restlessMs > BOUNCING.afterMs,
    };
  }

  /** For each frame in which they are not in the air. */
  learn(body: Body, { height, place, speed }: Offset, elapsedMs: number): void {
    const [{ usual }, build] = [this, buildOf(body)];
    const isAtEase = Math.abs(height) < AT_EASE.height;
    this.easeMs = isAtEase ? this.easeMs + elapsedMs : 0;
    this.settledMs = speed < SETTLED.speed ? this.settledMs + elapsedMs : 0;
    this.restlessMs = this.easeMs > KNOWN_MS.standing ? 0 : this.restlessMs + elapsedMs;
    const share = (ms: number | false): number => (ms ? settle(elapsedMs, ms) : 0);

    const down = share(
      height > 0
        ? FOLLOW_MS.risen
        : this.settledMs > SETTLED.lowerMs
          ? FOLLOW_MS.settled
          : isAtEase && FOLLOW_MS.height,
    );
    this.change += down * height;
    usual.y = lerp(usual.y, body.y, down);
    const isAtHome = Math.abs(place) < AT_EASE.place;
    usual.x = lerp(
      usual.x,
      body.x,
      share(this.settledMs > SETTLED.asideMs ? FOLLOW_MS.settled : isAtHome && FOLLOW_MS.home),
    );
    if (!isAtEase) return;

    usual.span = lerp(usual.span, build.span, share(FOLLOW_MS.home));
    usual.trunk = build.trunk ? lerp(usual.trunk ?? build.trunk, build.trunk, share(FOLLOW_MS.home)) : usual.trunk;
    if (build.legs !== 0) this.uprightness = lerp(this.uprightness, build.legs, share(THIGH.settleMs));
    if (this.easeMs < KNOWN_MS[this.support]) return;
    if (Math.abs(this.change) > CHAIR) this.uprightness = Math.sign(this.change);
    [this.isKnown, this.change] = [true, 0];
  }

  /** After a jump. Someone who never stands still gives nothing else to go by. */
  noteJump({ bottom, top }: Flight, airMs: number, torso: number): void {
    if (this.restlessMs > BOUNCING.afterMs) this.usual.y -= lerp(bottom, top, BOUNCING.up) * torso;
    [this.isKnown, this.uprightness, this.change, this.easeMs] = [true, 1, 0, 0];
    this.restlessMs += airMs;
  }

  private get support(): Support {
    if (this.staysSeated) return 'seated';
    return Math.abs(this.uprightness) < 0.5 ? 'unknown' : this.uprightness > 0 ? 'standing' : 'seated';
  }
}
