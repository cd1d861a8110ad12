import { distance, lerp, ramp, type CameraPoint } from '../../core/math';
import { BLUR_SPEED, CLOSING_MS, CONFIRM_MS, DOUBT_MS, LEAN, OPEN, PALM_SHIFT, PLAIN, RELEASE_MS } from './tuning';

/** What one reading says about pressing. */
export interface PoseVerdict {
  /** How far the hand has closed: about 0 at rest, 1 or more when pressing, and smooth in between. */
  closure: number;
  /** Where the palm's axis points: -1 at the lens, 0 across the picture, 1 away. */
  lean: number;
  /** Whether a straight finger that is aimed at the lens can be misread as this press. */
  isMimicked: boolean;
}

export interface PoseSample extends PoseVerdict {
  time: number;
  tip: CameraPoint;
  palm: CameraPoint;
  /** The hand's, in pixels. */
  length: number;
}

/** Where and when a press was aimed. */
export type PressAim = Pick<PoseSample, 'time' | 'tip'>;

/** Finds one press per deliberate closing of the hand. In doubt it does not press, since resting picks too. */
export class PressDetector {
  /** A hand that arrives closed has not pressed: it has to open first. */
  private state: 'spent' | 'open' | 'pressed' = 'spent';
  private readonly history: PoseSample[] = [];
  /** The first sample of a run that contradicts the state, and the first of a run that is surely a press. */
  private change: PoseSample | undefined;
  private sure: PoseSample | undefined;

  get isPressed(): boolean {
    return this.state === 'pressed';
  }

  /** Returns the aim at the moment of a press. */
  update(sample: PoseSample): PressAim | undefined {
    const { history } = this;
    const previous = history[history.length - 1] ?? sample;
    history.push(sample);
    while (history.length > 3 && history[0].time < sample.time - CLOSING_MS - DOUBT_MS) history.shift();
    const contradicts = this.state === 'open' ? sample.closure >= 1 : sample.closure < OPEN.released;
    this.change = contradicts ? (this.change ?? sample) : undefined;
    const { change } = this;
    if (!change || this.state !== 'open') {
      this.sure = undefined;
      if (change && sample.time - change.time >= RELEASE_MS) this.become('open');
      return undefined;
    }
    const start = this.beforeClosing(change);
    const closing = history.slice(history.indexOf(start));
    const isSure = start.closure < OPEN.clearly && !isBlurred(previous, sample) && !isTurned(start, sample);
    this.sure = isSure ? (this.sure ?? sample) : undefined;
    const wasBlurred = closing.some((each, index) => index > 0 && isBlurred(closing[index - 1], each));
    const isSlow = history.every((each, index) => index === 0 || each.time - history[index - 1].time >= PLAIN.gapMs);
    const confirmMs = wasBlurred
      ? CONFIRM_MS.afterBlur
      : isSlow && sample.closure >= PLAIN.closure
        ? 0
        : CONFIRM_MS.calm;
    if (this.sure && sample.time - this.sure.time >= confirmMs) {
      this.become('pressed');
      return aimOf(start, sample);
    }
    const staysTurned = sample !== change && isTurned(start, previous) && isTurned(start, sample);
    if (staysTurned || (!isSure && sample.time - change.time > DOUBT_MS)) this.become('spent');
    return undefined;
  }

  private become(state: PressDetector['state']): void {
    this.state = state;
    this.change = this.sure = undefined;
  }

  /** Walks back for as long as the hand was more open just before. */
  private beforeClosing(closed: PoseSample): PoseSample {
    const { history } = this;
    let index = Math.max(0, history.indexOf(closed) - 1);
    for (; index > 0 && closed.time - history[index].time < CLOSING_MS; index--) {
      const [here, before] = [history[index], history[index - 1]];
      const earlier = Math.min(before.closure, history[Math.max(0, index - 2)].closure);
      const wasClosing = earlier < here.closure - 0.06;
      if (here.closure < OPEN.clearly && !wasClosing) break;
    }
    return history[index];
  }
}

function speed(from: PoseSample, to: PoseSample): number {
  return ((distance(from.palm, to.palm) / to.length) * 1000) / Math.max(to.time - from.time, 25);
}

function isBlurred(from: PoseSample, to: PoseSample): boolean {
  const leaning = to.isMimicked ? ramp(Math.min(from.lean, to.lean), LEAN.harmless, -0.45) : 0;
  return speed(from, to) > lerp(BLUR_SPEED.upright, BLUR_SPEED.leaning, leaning);
}

/** Whether the hand leans so far that its closure means nothing. */
export function isAtLens({ lean, isMimicked }: PoseVerdict): boolean {
  return lean < (isMimicked ? LEAN.least : LEAN.blind);
}

/** Whether the hand may only have turned towards the lens. */
function isTurned(start: PoseSample, now: PoseSample): boolean {
  return isAtLens(now) || (now.isMimicked && now.lean < LEAN.harmless && start.lean - now.lean > LEAN.drop);
}

/** Where the fingertip was before it curled; or, if the hand has moved on since, where it would be now. */
function aimOf(start: PoseSample, closed: PoseSample): PressAim {
  if (distance(start.palm, closed.palm) < PALM_SHIFT * closed.length) return start;
  const tip = { x: start.tip.x + closed.palm.x - start.palm.x, y: start.tip.y + closed.palm.y - start.palm.y };
  return { time: closed.time, tip };
}
