import { copyPoint, distance, lerp, settle, type ScreenPoint, type StagePoint } from '../core/math';
import type { Viewport } from '../core/viewport';
import { Path } from './path';
import type { Pointer } from './pointer';

/** `demo` is the attract screen's simulated player. */
export type Source = 'camera' | 'mouse' | 'touch' | 'keys' | 'demo';

export interface Aim extends ScreenPoint {
  time: number;
}

const SLACK: Record<Source, number> = { camera: 0.02, mouse: 0, touch: 0.015, keys: 0.06, demo: 0.02 };
/** Devices report in bursts, so one step's distance says little about speed. */
const SPEED_MEMORY_MS = 30;

/** One unbroken track of a device across the screen. After a gap there is a new cursor, so nothing joins the two. */
export class Cursor implements ScreenPoint {
  readonly path = new Path();
  pressed = false;
  player: number | undefined;
  /** Once this time has been stepped through, the cursor is gone. */
  endsAt = Infinity;
  readonly pointer: Pointer;
  private readonly presses: { aim: Aim; at: number }[] = [];
  private readonly proofs: { from: Aim; to: Aim }[] = [];
  private readonly stepped: ScreenPoint;
  private readonly previous: ScreenPoint = { x: 0, y: 0 };

  constructor(
    readonly id: number,
    readonly source: Source,
    public x: number,
    public y: number,
    time: number,
  ) {
    this.path.add(time, x, y);
    this.stepped = { x, y };
    this.pointer = {
      id,
      x: 0,
      y: 0,
      player: undefined,
      stroke: { from: { x: 0, y: 0 }, to: { x: 0, y: 0 }, speed: 0, age: 0 },
      proven: undefined,
      press: undefined,
      slack: SLACK[source],
      canRest: source === 'camera' || source === 'mouse',
    };
  }

  moveTo(x: number, y: number, time: number): void {
    this.x = x;
    this.y = y;
    this.path.add(time, x, y);
  }

  /** Queues a press for the rules' step at time `at`. */
  press(aim: Aim, at: number): void {
    this.presses.push({ aim, at });
  }

  /** Vouches for a stretch of a predicted cursor's movement. */
  prove(from: Aim, to: Aim): void {
    this.proofs.push({ from, to });
  }

  /** Brings `pointer` to the step that ends at `time`. */
  step(time: number, stepMs: number, viewport: Viewport): void {
    const { pointer, stepped, previous } = this;
    const { stroke } = pointer;
    copyPoint(previous, stepped);
    this.path.latestAt(time, stepped);
    toStage(previous, viewport, stroke.from);
    copyPoint(pointer, toStage(stepped, viewport, stroke.to));
    stroke.speed = lerp(stroke.speed, speedOf(previous, stepped, stepMs, viewport), settle(stepMs, SPEED_MEMORY_MS));
    pointer.player = this.player;

    const aim = this.presses[0]?.at <= time ? this.presses.shift()?.aim : undefined;
    pointer.press = aim && { ...toStage(aim, viewport), age: Math.max(0, time - aim.time) / 1000 };
    const proof = this.proofs.shift();
    if (this.source !== 'camera') pointer.proven = stroke;
    else {
      pointer.proven = proof && {
        from: toStage(proof.from, viewport),
        to: toStage(proof.to, viewport),
        speed: speedOf(proof.from, proof.to, proof.to.time - proof.from.time, viewport),
        age: Math.max(0, time - proof.to.time) / 1000,
      };
    }
  }
}

function toStage(point: ScreenPoint, { width, height }: Viewport, out: StagePoint = { x: 0, y: 0 }): StagePoint {
  out.x = point.x / width;
  out.y = point.y / height;
  return out;
}

function speedOf(from: ScreenPoint, to: ScreenPoint, ms: number, { unit }: Viewport): number {
  return (distance(from, to) / unit) * (1000 / Math.max(ms, 1));
}
