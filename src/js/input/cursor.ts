import { AXES, copyPoint, distance, lerp, settle, type ScreenPoint } from '../core/math';
import type { Viewport } from '../core/viewport';
import type { Direction } from './command';
import { Path } from './path';
import type { Pointer, Stroke } from './pointer';

/** `demo` is the attract screen's bot. */
export type Source = 'camera' | 'mouse' | 'touch' | 'keys' | 'demo';

export interface Aim extends ScreenPoint {
  time: number;
}

const SLACK: Record<Source | 'arm', number> = {
  camera: 0.02,
  arm: 0.035,
  mouse: 0,
  touch: 0.015,
  keys: 0.06,
  demo: 0.02,
};
/** Devices report in bursts, so one step's distance says little about speed. */
const SPEED_MEMORY_MS = 30;
/** A place that is smoothed twice by this time constant keeps a fifteenth of a tremor of five beats a second. */
const TREMOR_MS = 120;
/** A mouse that has lain still for this long is not being aimed at whatever comes under it. */
const PARKED_MS = 1500;
/** More results than arrive between two frames. */
const MAX_PROOFS = 8;

/** One unbroken track of a device across the screen. After a gap there is a new cursor, so nothing joins the two. */
export class Cursor implements ScreenPoint {
  readonly path = new Path();
  pressed = false;
  isInGame = true;
  player: number | undefined;
  /** What a camera's cursor follows. */
  by: 'finger' | 'arm' | undefined;
  /** False for a hand that may be a picture on the wall. */
  mayPick = true;
  /** It is smoothed further, for a hand that shakes. */
  isSteadied = false;
  /** Once this time has been stepped through, the cursor is gone. */
  endsAt = Infinity;
  /** For the next step. */
  nudge: Direction | undefined;
  readonly pointer: Pointer;
  private readonly presses: { aim: Aim; at: number }[] = [];
  /** A ring of proven stretches, which wait for a step each. */
  private readonly proofs = Array.from({ length: MAX_PROOFS }, () => ({ ...emptyStroke(), time: 0 }));
  private readonly proofCount = { added: 0, taken: 0 };
  private readonly stepped: ScreenPoint;
  private readonly previous: ScreenPoint = { x: 0, y: 0 };
  /** Its place, smoothed once and twice. */
  private readonly calmed: ScreenPoint[];
  private movedAt: number;
  private stillMs = 0;

  constructor(
    readonly id: number,
    readonly source: Source,
    public x: number,
    public y: number,
    time: number,
    private readonly viewport: Viewport,
  ) {
    this.path.add(time, x, y);
    this.stepped = { x, y };
    this.calmed = [
      { x, y },
      { x, y },
    ];
    this.movedAt = time;
    this.pointer = {
      id,
      x: 0,
      y: 0,
      player: undefined,
      stroke: emptyStroke(),
      drift: 0,
      proven: undefined,
      press: undefined,
      slack: SLACK[source],
      canRest: source === 'camera' || source === 'mouse',
    };
  }

  get hasEnded(): boolean {
    return this.endsAt !== Infinity;
  }

  /** At once, unless the steps up to `time` should still see it. */
  end(time = 0): void {
    this.endsAt = time;
  }

  moveTo(x: number, y: number, time: number): void {
    const share = this.isSteadied ? settle(time - this.movedAt, TREMOR_MS) : 1;
    this.x = x - (1 - share) * (x - this.x);
    this.y = y - (1 - share) * (y - this.y);
    this.movedAt = time;
    this.path.add(time, this.x, this.y);
  }

  /** Queues a press for the rules' step at time `at`. */
  press(aim: Aim, at: number): void {
    this.presses.push({ aim, at });
  }

  /** Records a stretch of movement that was really seen, and not just predicted. */
  prove(from: Aim, to: Aim): void {
    const { viewport, proofCount } = this;
    const proof = this.proofs[proofCount.added++ % MAX_PROOFS];
    proofCount.taken = Math.max(proofCount.taken, proofCount.added - MAX_PROOFS);
    viewport.toStage(from, proof.from);
    viewport.toStage(to, proof.to);
    proof.speed = speedOf(from, to, to.time - from.time, viewport);
    proof.time = to.time;
  }

  /** Brings `pointer` to the step that ends at `time`. */
  step(time: number, stepMs: number): void {
    const { pointer, stepped, previous, viewport } = this;
    const { stroke } = pointer;
    copyPoint(previous, stepped);
    // A hand is placed at the frame's own time, just after its last step, and would otherwise cut a frame late.
    this.path.latestAt(this.source === 'camera' ? time + stepMs : time, stepped);
    viewport.toStage(previous, stroke.from);
    copyPoint(pointer, viewport.toStage(stepped, stroke.to));
    stroke.speed = lerp(stroke.speed, speedOf(previous, stepped, stepMs, viewport), settle(stepMs, SPEED_MEMORY_MS));
    const [once, twice] = this.calmed;
    for (const axis of AXES) {
      once[axis] = lerp(once[axis], stepped[axis], settle(stepMs, TREMOR_MS));
      twice[axis] = lerp(twice[axis], once[axis], settle(stepMs, TREMOR_MS));
    }
    // The smoothed place is slow to stop, and a steady hand must not wait for it.
    pointer.drift = Math.min(stroke.speed, speedOf(twice, once, TREMOR_MS, viewport));
    [pointer.player, pointer.nudge, this.nudge] = [this.player, this.nudge, undefined];
    this.stillMs = distance(previous, stepped) > 0 ? 0 : this.stillMs + stepMs;
    if (this.source === 'mouse') pointer.canRest = this.stillMs < PARKED_MS;
    pointer.slack = SLACK[this.by === 'arm' ? 'arm' : this.source];

    const aim = this.presses[0]?.at <= time ? this.presses.shift()?.aim : undefined;
    pointer.press = aim && { ...viewport.toStage(aim), age: Math.max(0, time - aim.time) / 1000 };
    pointer.proven = this.source === 'camera' ? this.nextProof(time) : stroke;
  }

  private nextProof(time: number): Stroke | undefined {
    const { proofCount } = this;
    if (proofCount.taken === proofCount.added) return undefined;
    const proof = this.proofs[proofCount.taken++ % MAX_PROOFS];
    proof.age = Math.max(0, time - proof.time) / 1000;
    return proof;
  }
}

function emptyStroke(): Stroke {
  return { from: { x: 0, y: 0 }, to: { x: 0, y: 0 }, speed: 0, age: 0 };
}

function speedOf(from: ScreenPoint, to: ScreenPoint, ms: number, { unit }: Viewport): number {
  return (distance(from, to) / unit) * (1000 / Math.max(ms, 1));
}
