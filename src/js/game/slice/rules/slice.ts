import type { StagePoint } from '../../../core/math';
import { everyone } from '../../../core/players';
import type { Pointer } from '../../../input/pointer';
import { EVERYONE_HERE, type Attendance } from '../../../game-kit/rules/attendance';
import {
  strokeGap,
  type CommonEvent,
  type Rules,
  type Setup,
  type Stat,
  type Target,
} from '../../../game-kit/rules/rules';
import { Combos } from './combos';
import { flightTime, placeOnArc, POWERS, type Flyer, type Power } from './flyer';
import { Thrower } from './thrower';
import * as tuning from './tuning';

export type SliceEvent =
  | CommonEvent
  | { type: 'finale' }
  /** `angle` is the stroke's direction on the screen; `streak` counts this stroke's fruit. */
  | { type: 'cut'; flyer: Flyer; angle: number; points: number; streak: number }
  | { type: 'combo'; at: StagePoint; count: number; points: number }
  | { type: 'power'; flyer: Flyer; power: Power }
  | { type: 'bomb'; flyer: Flyer; cost: number }
  | { type: 'dropped'; flyer: Flyer }
  | { type: 'lastSeconds'; left: number }
  | { type: 'end'; isTimeUp: boolean };

export class SliceRules implements Rules<SliceEvent> {
  readonly mode: tuning.ModeRules;
  /** Of everything that flies, as a share of normal. */
  readonly size: number;
  readonly scores: number[];
  readonly lives: number[];
  readonly flyers: Flyer[] = [];
  /** Seconds left of each. Players share them, so that their throws stay the same. */
  readonly powers: Record<Power, number> = { freeze: 0, frenzy: 0, double: 0 };
  timeLeft: number;
  phase: 'ready' | 'play' | 'ending' = 'ready';
  /** Seconds left of the slow motion that a big combo earns. */
  beat = 0;
  private phaseTime = 0;
  private readonly droppedAt: number[];
  private lanes: number[];
  private fruitCut = 0;
  private bestCombo = 0;
  private readonly events: SliceEvent[] = [];
  private readonly thrower: Thrower;
  private readonly then: StagePoint = { x: 0, y: 0 };
  private readonly combos = new Combos(({ player, count, x, y }) => {
    this.bestCombo = Math.max(this.bestCombo, count);
    this.events.push({ type: 'combo', at: { x, y }, count, points: this.award(player, count) });
  });

  constructor(private readonly setup: Setup) {
    this.mode = tuning.rulesFor(setup);
    this.size = (setup.isGentle ? tuning.GENTLE.size : 1) * (setup.players > 2 ? tuning.NARROW_LANE_SIZE : 1);
    this.lanes = everyone(setup.players);
    this.droppedAt = this.lanes.map(() => -Infinity);
    this.scores = this.lanes.map(() => 0);
    this.lives = this.lanes.map(() => this.mode.lives);
    this.timeLeft = this.mode.seconds;
    this.thrower = new Thrower(setup, this.flyers);
  }

  private get attendance(): Attendance {
    return this.setup.attendance ?? EVERYONE_HERE;
  }

  get isFrantic(): boolean {
    return this.powers.frenzy > 0;
  }

  get isOver(): boolean {
    return this.phase === 'ending' && this.phaseTime >= tuning.ENDING_TIME;
  }

  /** How fast things fly, as a share of normal. */
  get pace(): number {
    if (this.beat > 0) return tuning.SLOW_BEAT.pace;
    return this.powers.freeze > 0 ? tuning.FREEZE_PACE : 1;
  }

  step(seconds: number, pointers: readonly Pointer[]): readonly SliceEvent[] {
    this.events.length = 0;
    if (this.phase === 'ready' && this.phaseTime === 0) this.events.push({ type: 'ready' });
    this.phaseTime += seconds;
    this.beat = Math.max(0, this.beat - seconds);
    if (this.phase === 'ready' && this.phaseTime >= tuning.READY_TIME) this.enter('play', { type: 'go' });
    if (this.phase === 'play') this.runClocks(seconds);
    for (let index = this.flyers.length - 1; index >= 0; index--) {
      if (this.fly(this.flyers[index], seconds, pointers)) this.flyers.splice(index, 1);
    }
    this.combos.step(seconds, pointers);
    return this.events;
  }

  targets(): Target[] {
    return this.flyers
      .filter(({ y }) => y <= 1)
      .map(({ id, kind, x, y }) => ({ id, kind, x, y, radius: tuning.RADIUS[kind] * this.size }));
  }

  stats(): Stat[] {
    return [
      { label: 'slice.stat.fruit', value: this.fruitCut },
      { label: 'stat.bestCombo', value: this.bestCombo },
    ];
  }

  private runClocks(seconds: number): void {
    const before = this.timeLeft;
    this.timeLeft = Math.max(0, before - seconds);
    for (const power of POWERS) this.powers[power] = Math.max(0, this.powers[power] - seconds);
    const isFinale = this.mode.hasPowerUps && this.timeLeft <= tuning.FINALE_TIME;
    if (isFinale && before > tuning.FINALE_TIME) this.events.push({ type: 'finale' });
    const left = Math.ceil(this.timeLeft);
    if (left === 0) return this.enter('ending', { type: 'end', isTimeUp: true });
    if (left <= 5 && left < Math.ceil(before)) this.events.push({ type: 'lastSeconds', left });
    const lanes = this.lanes.filter((lane) => !this.attendance.isAway(lane));
    if (lanes.length === 0 && this.lanes.length < this.scores.length)
      return this.enter('ending', { type: 'end', isTimeUp: false });
    // Throws keep their rate in a freeze, so that the sky fills with slow fruit.
    this.thrower.step(this.beat > 0 ? seconds * this.pace : seconds, lanes, isFinale || this.powers.frenzy > 0);
  }

  /** Returns whether the flyer is gone. */
  private fly(flyer: Flyer, seconds: number, pointers: readonly Pointer[]): boolean {
    placeOnArc(flyer.arc, (flyer.age += seconds * this.pace), flyer);
    const isInPlay = this.phase === 'play';
    if (flyer.age >= flightTime(flyer.arc)) {
      const isForgiven =
        this.phaseTime - this.droppedAt[flyer.lane] < tuning.DROP_GRACE ||
        this.mode.bomb !== 'ends' ||
        this.attendance.isExcused(flyer.lane) ||
        this.isLearning(flyer.lane);
      if (isInPlay && flyer.kind === 'fruit' && !isForgiven && this.lives[flyer.lane] > 0) {
        this.droppedAt[flyer.lane] = this.phaseTime;
        this.events.push({ type: 'dropped', flyer });
        this.loseLives(flyer.lane, 1);
      }
      return true;
    }
    if (!isInPlay || flyer.y > 1 + tuning.RADIUS.fruit / this.setup.field.height) return false;
    for (const pointer of pointers) {
      const player = Math.min(pointer.player ?? flyer.lane, this.scores.length - 1);
      if (this.lives[player] > 0 && this.isHit(flyer, pointer)) {
        this.strike(flyer, pointer, player);
        return true;
      }
    }
    return false;
  }

  private isHit(flyer: Flyer, { stroke, proven, slack }: Pointer): boolean {
    const { field } = this.setup;
    if (flyer.kind !== 'bomb') {
      const reach = tuning.RADIUS[flyer.kind] * this.size + tuning.FRUIT_BONUS + slack;
      return stroke.speed >= tuning.MIN_CUT_SPEED && strokeGap(field, stroke, flyer) <= reach;
    }
    // Only a movement that was really seen sets off a bomb, judged by where the bomb was at that moment.
    if (!proven || proven.speed < tuning.MIN_CUT_SPEED) return false;
    placeOnArc(flyer.arc, flyer.age - proven.age * this.pace, this.then);
    return strokeGap(field, proven, this.then) <= tuning.RADIUS.bomb * this.size - tuning.BOMB_MERCY;
  }

  private strike(flyer: Flyer, { id, stroke: { from, to } }: Pointer, player: number): void {
    if (flyer.kind === 'fruit') {
      const { field } = this.setup;
      const angle = Math.atan2((to.y - from.y) * field.height, (to.x - from.x) * field.width);
      const isWrong = this.setup.twist !== undefined && !tuning.RED_FRUITS.includes(flyer.fruit);
      const streak = isWrong ? 0 : this.combos.add(id, player, flyer);
      this.fruitCut++;
      if (streak === tuning.SLOW_BEAT.cuts) this.beat = tuning.SLOW_BEAT.seconds;
      this.events.push({
        type: 'cut',
        flyer,
        angle,
        points: this.award(player, !isWrong ? 1 : this.setup.isGentle ? 0 : -1),
        streak,
      });
    } else if (flyer.kind === 'powerup') {
      this.powers[flyer.power] = tuning.POWER_TIME;
      this.events.push({ type: 'power', flyer, power: flyer.power });
    } else if (this.mode.bomb === 'costs') {
      this.scores[player] = Math.max(0, this.scores[player] - tuning.BOMB_COST);
      this.events.push({ type: 'bomb', flyer, cost: tuning.BOMB_COST });
    } else {
      this.events.push({ type: 'bomb', flyer, cost: 0 });
      if (!this.isLearning(player)) this.loseLives(player, this.lives[player]);
    }
  }

  /** Once a friend is out, nobody is waited for. */
  private isLearning(player: number): boolean {
    return this.setup.isFirst === true && this.scores[player] === 0 && !this.lives.includes(0);
  }

  private award(player: number, points: number): number {
    const awarded = this.powers.double > 0 ? 2 * points : points;
    this.scores[player] = Math.max(0, this.scores[player] + awarded);
    return awarded;
  }

  private loseLives(player: number, count: number): void {
    if ((this.lives[player] -= count) > 0) return;
    this.lanes = this.lanes.filter((lane) => lane !== player);
    if (this.lanes.length > 0) this.events.push({ type: 'out', player });
    else this.enter('ending', { type: 'end', isTimeUp: false });
  }

  private enter(phase: SliceRules['phase'], event: SliceEvent): void {
    this.phase = phase;
    this.phaseTime = 0;
    this.events.push(event);
  }
}
