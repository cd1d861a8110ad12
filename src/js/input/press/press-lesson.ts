import { median } from '../../core/math';
import type { HandPose } from '../../tracking/shared/landmarks';
import { palmLean } from './closure';
import { learnPress, shapeOf, type Refusal, type Shape, type TaughtPress } from './taught-press';
import { COUNTDOWN_MS, LEANING, MIN_SAMPLES, SAMPLING_MS } from './tuning';

export type Role = 'rest' | 'press';

/** Records a player's two poses, and learns their press from them. */
export class PressLesson {
  recording: Role | undefined;
  result: TaughtPress | Refusal | undefined;
  private readonly samples: Record<Role, Shape[]> = { rest: [], press: [] };
  private pressLeans: number[] = [];
  private elapsedMs = 0;

  /** 2 or 1 before the sampling, then 0. */
  get countdown(): number {
    return Math.max(0, Math.ceil((COUNTDOWN_MS - this.elapsedMs) / 1000));
  }

  /** Of the sampling, 0 to 1. */
  get progress(): number {
    return Math.max(0, (this.elapsedMs - COUNTDOWN_MS) / SAMPLING_MS);
  }

  get learned(): TaughtPress | undefined {
    return typeof this.result === 'object' ? this.result : undefined;
  }

  has(pose: Role): boolean {
    return pose !== this.recording && this.samples[pose].length >= MIN_SAMPLES;
  }

  record(pose: Role): void {
    this.recording = pose;
    this.samples[pose] = [];
    if (pose === 'press') this.pressLeans = [];
    this.result = undefined;
    this.elapsedMs = 0;
  }

  observe(hand: HandPose | undefined): void {
    if (!hand || !this.recording || this.countdown > 0) return;
    this.samples[this.recording].push(shapeOf(hand));
    if (this.recording === 'press') this.pressLeans.push(palmLean(hand));
  }

  /** Returns true when a recording has just ended. */
  update(elapsedMs: number): boolean {
    const pose = this.recording;
    if (!pose || (this.elapsedMs += elapsedMs) < COUNTDOWN_MS + SAMPLING_MS) return false;
    this.recording = undefined;
    if (!this.has(pose)) this.result = 'few';
    else if (this.has('rest') && this.has('press')) this.result = learnPress(this.samples.rest, this.samples.press);
    if (this.learned && median(this.pressLeans) < LEANING) this.learned.isLeaning = true;
    return true;
  }
}
