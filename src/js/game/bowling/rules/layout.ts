// Where a lane is on the screen. The camera looks straight down it through a long lens, so its edges never move.
import { lerp, type StagePoint } from '../../../core/math';
import type { Field } from '../../../game-kit/rules/rules';
import { LANE } from './tuning';

/** Fractions of the screen's height: the highest vanishing point, and the floor at scale 1. */
const HORIZON = 0.3;
const FLOOR = 0.85;
/** Metres. From any higher, the lane would show above the hood that hides its far end. */
const EYE_HEIGHT = 1.25;
/** Metres from the camera to what has scale 1, and to the head pin once it has followed the ball there. */
export const LENS = { near: 8, atPins: 9.3 };
/** The deck is drawn this many times as deep as it is, or one row of pins would hide the next. */
const DECK_DEPTH = 3.2;

export class Layout {
  /** Metres that the camera has followed the ball. */
  travel = 0;

  constructor(
    private readonly field: Field,
    private readonly lane: () => number,
    private readonly lanes: number,
  ) {}

  /** Units to a metre, at scale 1. */
  get metre(): number {
    return Math.min(0.64, (0.6 * this.field.width) / this.lanes);
  }

  get horizon(): number {
    return Math.max(HORIZON, FLOOR - (EYE_HEIGHT * this.metre) / this.field.height);
  }

  get middle(): number {
    return (this.lane() + 0.5) / this.lanes;
  }

  scaleAt(z: number): number {
    const drawn = z + Math.max(0, z - LANE.headPin) * (DECK_DEPTH - 1);
    return LENS.near / Math.max(1, drawn + LENS.near - this.travel);
  }

  project(x: number, scale: number, up = 0): StagePoint {
    const { width, height } = this.field;
    const unit = scale * this.metre;
    return { x: this.middle + (x * unit) / width, y: lerp(this.horizon, FLOOR, scale) - (up * unit) / height };
  }

  /** Metres from the middle, at the foul line. */
  acrossAt({ x }: StagePoint): number {
    return ((x - this.middle) * this.field.width) / this.metre;
  }
}
