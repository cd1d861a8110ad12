import { distance, type CameraPoint } from '../../core/math';

export interface PoseSample {
  time: number;
  /** How far the hand has closed: about 0 at rest, 1 or more when pressing, and smooth in between. */
  closure: number;
  tip: CameraPoint;
  /** From the palm to the fingertip, in hand lengths. */
  finger: CameraPoint;
  /** The palm's speed, in hand lengths a second. */
  speed: number;
}

const OPEN_BELOW = 0.75;
/** A change counts once it has lasted into another frame; a single odd frame is noise. */
const CONFIRM_MS = 25;
/** Where readings are this far apart, waiting for a second would feel slow, and one this closed will do. */
const PLAIN = { gapMs: 80, closure: 1.15 };
const FINGER_MOVED = 0.15;
const RELEASE_MS = 60;
/** Blur makes any hand look closed. A pose that is still this fast after SWIPE_WAIT_MS was part of a swipe. */
const SWIPE_SPEED = 3.5;
const SWIPE_WAIT_MS = 220;
/** No hand takes longer than this to close on purpose. */
const CLOSING_MS = 600;

/** Finds one press per closing of the hand, and the moment before the fingers began to move. */
export class PressDetector {
  /** A hand that arrives closed has not pressed: it has to open first. */
  private state: 'spent' | 'open' | 'pressed' = 'spent';
  private readonly history: PoseSample[] = [];
  /** The first sample of a run that contradicts the state. */
  private change: PoseSample | undefined;

  get isPressed(): boolean {
    return this.state === 'pressed';
  }

  /** At the moment of a press, returns the sample at which it was aimed. */
  update(sample: PoseSample): PoseSample | undefined {
    this.history.push(sample);
    while (this.history[0].time < sample.time - CLOSING_MS - SWIPE_WAIT_MS) this.history.shift();
    const contradicts = this.state === 'open' ? sample.closure >= 1 : sample.closure < OPEN_BELOW;
    this.change = contradicts ? (this.change ?? sample) : undefined;
    const { change } = this;
    if (!change) return undefined;
    const lasted = sample.time - change.time;
    const sincePrevious = sample.time - (this.history[this.history.length - 2] ?? sample).time;
    const isPlain = sample.closure >= PLAIN.closure && sincePrevious >= PLAIN.gapMs;
    if (this.state !== 'open') {
      if (lasted >= RELEASE_MS) this.become('open');
    } else if ((lasted >= CONFIRM_MS || isPlain) && sample.speed < SWIPE_SPEED) {
      this.become('pressed');
      return this.beforeClosing(change);
    } else if (lasted > SWIPE_WAIT_MS) this.become('spent');
    return undefined;
  }

  private become(state: PressDetector['state']): void {
    this.state = state;
    this.change = undefined;
  }

  /** Walks back for as long as the hand was more open just before, or its finger lay elsewhere. */
  private beforeClosing(closed: PoseSample): PoseSample {
    const { history } = this;
    let index = Math.max(0, history.indexOf(closed) - 1);
    while (index > 0 && closed.time - history[index].time < CLOSING_MS) {
      const earlier = Math.min(history[index - 1].closure, history[Math.max(0, index - 2)].closure);
      const isFingerStill = distance(history[index].finger, history[index - 1].finger) < FINGER_MOVED;
      if (isFingerStill && history[index].closure < OPEN_BELOW && earlier > history[index].closure - 0.06) break;
      index--;
    }
    return history[index];
  }
}
