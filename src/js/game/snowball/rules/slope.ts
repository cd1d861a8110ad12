import { clamp, type WorldPoint } from '../../../core/math';
import { Random } from '../../../core/random';
import { BALL, CLEAR_TIME, GATE, SLOPE_WIDTH, stageRules, TREE_RADIUS, WAY, type Ride } from './tuning';

export interface Tree extends WorldPoint {
  id: number;
  stage: number;
  /** From 0 to 1, for a view to vary it by. */
  look: number;
  /** Of a slalom gate's first tree: the middle of the gate. */
  gateX: number | undefined;
  state: 'ahead' | 'passed' | 'felled';
  /** The least gap there has been between it and the ball. */
  closest: number;
}

/** Trees are kept this far behind and ahead of the ball: as far as two lanes on an upright phone show. */
export const KEPT = { behind: 2.5, ahead: 6.6 };
/** Free ground on each side of the way's middle, for the largest ball, followed late. */
export const HALF_WAY = BALL.most + TREE_RADIUS + WAY.swing * (WAY.lag + 0.2);

/** The endless slope of one seed, made a row at a time. Trees that have passed are planted again further down. */
export class Slope {
  readonly trees: Tree[] = [];
  /** The middle of the way through, at each row that is kept. */
  readonly way: WorldPoint[] = [];
  private readonly spare: Tree[] = [];
  private readonly random: Random;
  private readonly row = { x: 0, y: 0, goal: 0, stage: 0, stageStart: 0 };
  private readonly edge: number;
  private nextId = 1;
  private rows = 0;

  constructor(
    seed: number,
    private readonly ride: Ride,
  ) {
    this.edge = ride.width / 2 - TREE_RADIUS;
    this.random = new Random(seed);
  }

  keepAround(y: number): void {
    const { trees, way } = this;
    while (trees[0]?.y < y - KEPT.behind) this.spare.push(trees.shift() as Tree);
    while (way[0]?.y < y - KEPT.behind) way.shift();
    while (this.row.y < y + KEPT.ahead) this.addRow();
  }

  private addRow(): void {
    const { row, random } = this;
    const { speed, length, rowGap, treesPerRow } = stageRules(row.stage);
    const stride = (WAY.swing * (this.ride.isSlalom ? GATE.swing : 1) * rowGap) / speed;
    if (Math.abs(row.goal - row.x) < stride) row.goal = random.between(-1, 1) * (this.edge - HALF_WAY);
    row.x += clamp(row.goal - row.x, -stride, stride);
    row.y += rowGap;
    this.way.push({ x: row.x, y: row.y });
    const into = row.y - row.stageStart;
    if (into >= length) Object.assign(row, { stage: row.stage + 1, stageStart: row.stageStart + length });
    if (into < CLEAR_TIME.after * speed || into > length - CLEAR_TIME.before * speed) return;
    if (this.ride.isSlalom) return this.addGate();
    // Often one stands right beside the way, to be brushed.
    const beside = row.x + random.pick([-1, 1]) * (HALF_WAY + 0.01);
    const places = Array.from(
      { length: Math.floor((treesPerRow * this.ride.width) / SLOPE_WIDTH + random.next()) },
      (_, index) => (index === 0 && random.chance(0.45) ? beside : random.between(-this.edge, this.edge)),
    );
    places.forEach((x, index) => {
      const isCrowded = places.slice(0, index).some((other) => Math.abs(other - x) < 3 * TREE_RADIUS);
      const y = row.y + (0.4 * rowGap * index) / places.length;
      if (!isCrowded && Math.abs(x) <= this.edge && Math.abs(x - row.x) >= HALF_WAY) this.plant(x, y);
    });
  }

  private addGate(): void {
    const { x, y } = this.row;
    if (this.rows++ % GATE.rows > 0) return;
    this.plant(x - GATE.half, y, x);
    this.plant(x + GATE.half, y);
  }

  private plant(x: number, y: number, gateX?: number): void {
    const fresh: Tree = {
      id: this.nextId++,
      x,
      y,
      stage: this.row.stage,
      look: this.random.next(),
      gateX,
      state: 'ahead',
      closest: Infinity,
    };
    this.trees.push(Object.assign(this.spare.pop() ?? {}, fresh));
  }
}
