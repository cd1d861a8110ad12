import type { StagePoint } from '../../../core/math';
import { playerOf } from '../../../core/players';
import type { Pointer } from '../../../input/pointer';
import { laneOf, strokeGap, type Rules, type Setup, type Stat, type Target } from '../../../game-kit/rules/rules';
import { MIN_CUT_SPEED } from './tuning';

export interface Melon extends StagePoint {
  hacks: number;
  /** Seconds since the last one. */
  since: number;
}

export type MelonEvent = { type: 'hack'; melon: Melon; angle: number; points: number; hasBurst: boolean };

export const HACKS_TO_BURST = 12;
const BURST_POINTS = 5;
/** Units, and the most of its lane's width. */
const RADIUS = { units: 0.2, ofLane: 0.3 };
/** Seconds. A stroke that stays inside must turn back before it counts again. */
const BETWEEN_HACKS = 0.12;

/** A party round: one giant melon each, to hack at until it bursts and the next takes its place. */
export class MelonRules implements Rules<MelonEvent> {
  readonly scores: number[];
  readonly melons: Melon[];
  /** The party's clock ends it. */
  readonly isOver = false;
  private time = 0;
  /** The direction in which each pointer last hacked, for as long as it stays inside. */
  private readonly inside = new Map<number, number>();
  private readonly events: MelonEvent[] = [];

  constructor(private readonly setup: Setup) {
    this.melons = Array.from({ length: setup.players }, () => ({ x: 0.5, y: 0.5, hacks: 0, since: Infinity }));
    this.scores = this.melons.map(() => 0);
  }

  get radius(): number {
    return Math.min(RADIUS.units, (RADIUS.ofLane * this.setup.field.width) / this.setup.players);
  }

  step(seconds: number, pointers: readonly Pointer[]): readonly MelonEvent[] {
    const { players, isGentle } = this.setup;
    this.events.length = 0;
    this.time += isGentle ? seconds / 2 : seconds;
    this.melons.forEach((melon, player) => {
      const lane = laneOf(this.setup, player);
      melon.since += seconds;
      melon.x = (lane + 0.5 + (lane % 2 === 0 ? 0.2 : -0.2) * Math.cos(0.6 * this.time)) / players;
      melon.y = 0.55 + 0.08 * Math.sin(1.3 * this.time);
    });
    for (const pointer of pointers) this.swing(pointer);
    return this.events;
  }

  targets(): Target[] {
    return this.melons.map(({ x, y }, id) => ({ id, kind: 'fruit', x, y, radius: this.radius }));
  }

  stats(): Stat[] {
    return [];
  }

  private swing({ id, x, player, stroke, slack }: Pointer): void {
    const { field, players } = this.setup;
    const lane = playerOf({ player, x }, players);
    const melon = this.melons[lane];
    const [across, down] = [(stroke.to.x - stroke.from.x) * field.width, (stroke.to.y - stroke.from.y) * field.height];
    if (strokeGap(field, stroke, melon) > this.radius + slack) return void this.inside.delete(id);
    if (stroke.speed < MIN_CUT_SPEED || (across === 0 && down === 0) || melon.since < BETWEEN_HACKS) return;
    const angle = Math.atan2(down, across);
    if (Math.cos(angle - (this.inside.get(id) ?? angle + Math.PI)) > 0) return;
    this.inside.set(id, angle);
    const hasBurst = ++melon.hacks === HACKS_TO_BURST;
    const points = hasBurst ? BURST_POINTS : 1;
    Object.assign(melon, { since: 0, hacks: melon.hacks % HACKS_TO_BURST });
    this.scores[lane] += points;
    this.events.push({ type: 'hack', melon, angle, points, hasBurst });
  }
}
