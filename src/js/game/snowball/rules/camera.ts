import type { StagePoint, WorldPoint } from '../../../core/math';
import type { Field } from '../../../game-kit/rules/rules';

/** Where the ball is kept, as a share of the screen's height: lower where every lane has a score over it. */
const BALL_AT = { usual: 0.27, crowded: 0.36 };
/** The slope's share of its lane, and the most units that one of its lengths may take, so that there is time to see ahead. */
const FILL = 0.86;
const LARGEST_SCALE = 0.88;

/** Follows one ball, and turns its world into its lane of the screen. */
export class Camera {
  constructor(
    private readonly followed: WorldPoint,
    private readonly slopeWidth: number,
    private readonly field: Field,
    private readonly lane: () => number,
    private readonly lanes: number,
  ) {}

  /** Units to one length of the world. */
  get scale(): number {
    return Math.min(LARGEST_SCALE, (FILL * this.field.width) / this.lanes / this.slopeWidth);
  }

  private get ballAt(): number {
    return BALL_AT[this.lanes > 2 ? 'crowded' : 'usual'];
  }

  private get middle(): number {
    return (this.lane() + 0.5) / this.lanes;
  }

  toStage({ x, y }: WorldPoint, out: StagePoint = { x: 0, y: 0 }): StagePoint {
    out.x = this.middle + (x * this.scale) / this.field.width;
    out.y = this.ballAt + ((y - this.followed.y) * this.scale) / this.field.height;
    return out;
  }

  worldXAt({ x }: StagePoint): number {
    return ((x - this.middle) * this.field.width) / this.scale;
  }

  /** With a `margin` in the world's lengths, for things that are larger than a point. */
  shows({ y }: WorldPoint, margin = 0): boolean {
    const [below, height] = [y - this.followed.y, this.field.height / this.scale];
    return below > -this.ballAt * height - margin && below < (1 - this.ballAt) * height + margin;
  }
}
