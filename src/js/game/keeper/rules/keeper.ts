import { retain, type Point } from '../../../core/math';
import { everyone } from '../../../core/players';
import { Difficulty } from '../../../game-kit/rules/difficulty';
import type { Pointer } from '../../../input/pointer';
import type { Skeleton } from '../../../input/skeleton';
import type { Rules, Setup, Stat, Target } from '../../../game-kit/rules/rules';
import { areasOf } from '../../../game-kit/rules/player-areas';
import { isTouching, seated, toucherOf, Touches, type Part, type Touch } from '../../../game-kit/rules/touches';
import { Kicker, reboundOf, type Shot } from './shots';
import { EXTRA_TIME, GENTLE, HARDER, INTRO_TIME, levelsFor, OUTRO_TIME, POINTS, WINDOW, type Level } from './tuning';

export type KeeperEvent =
  | { type: 'level'; number: number; level: Level }
  | { type: 'kick' | 'goal'; shot: Shot }
  | {
      type: 'save';
      shot: Shot;
      player: number;
      part: Part;
      rebound: Point;
      points: number;
      streak: number;
      isPenalty: boolean;
    };

/** Shots come at each player in levels, up to a shoot-out and any extra time. Anyone may stop any shot, and nobody is ever out. */
export class KeeperRules implements Rules<KeeperEvent> {
  readonly scores: number[];
  readonly shots: Shot[] = [];
  readonly levels: Level[];
  time = 0;
  /** Counted from 1, and 0 before the first. */
  levelNumber = 0;
  kicksLeft = 0;
  isOver = false;
  private nextAt = 0;
  private events: KeeperEvent[] = [];
  private readonly streaks: number[];
  private readonly tally = { saves: 0, goals: 0, bestStreak: 0 };
  private readonly touches: Touches;
  private readonly kicker: Kicker;
  private readonly difficulty: Difficulty;
  /** Before any extra time. */
  private readonly usualLevels: number;
  private tallyAtLevel = { ...this.tally };

  constructor(private readonly setup: Setup) {
    this.scores = everyone(setup.players).map(() => 0);
    this.streaks = [...this.scores];
    this.levels = levelsFor(setup);
    this.usualLevels = this.levels.length;
    this.difficulty = new Difficulty(setup, HARDER);
    this.touches = new Touches(setup);
    this.kicker = new Kicker(setup, this.difficulty);
  }

  get isFrantic(): boolean {
    return !this.setup.twist && this.levelNumber >= this.usualLevels;
  }

  step(seconds: number, pointers: readonly Pointer[], skeletons: readonly Skeleton[]): readonly KeeperEvent[] {
    const before = this.time;
    this.time += seconds;
    this.events = [];
    const touches = this.touches.step(seconds, pointers, seated(skeletons));
    for (const shot of this.shots) {
      if (shot.kickedAt >= before && shot.kickedAt < this.time) this.events.push({ type: 'kick', shot });
      // Someone seated cannot get in front of a neighbour, so their shots are theirs alone.
      const isOwn = skeletons.some(({ player, stance }) => player === shot.player && stance.isSeated);
      shot.stoppedBy ??= touches.find((touch) => (!isOwn || touch.player === shot.player) && this.stops(touch, shot));
    }
    retain(this.shots, (shot) => !this.settle(shot));
    if (this.time >= this.nextAt && !this.setup.attendance?.isEmpty) this.goOn(pointers, skeletons);
    return this.events;
  }

  targets(): Target[] {
    return this.shots
      .filter(({ kickedAt }) => kickedAt <= this.time)
      .map(({ id, x, y, radius, dueAt }) => ({ id, kind: 'shot', x, y, radius, dueIn: dueAt - this.time }));
  }

  stats(): Stat[] {
    const { saves, goals, bestStreak } = this.tally;
    return [
      { label: 'keeper.stat.saves', value: saves },
      { label: 'keeper.stat.letIn', value: goals },
      { label: 'stat.bestStreak', value: bestStreak },
    ];
  }

  private goOn(pointers: readonly Pointer[], skeletons: readonly Skeleton[]): void {
    const { setup, levels, time } = this;
    if (this.kicksLeft > 0) {
      const level = levels[this.levelNumber - 1];
      // A level opens with the kick that it is named for.
      const kick = this.kicksLeft-- === level.count ? level.kicks[0] : setup.random.pick(level.kicks);
      const gloves = [...pointers, ...skeletons.flatMap(({ sides }) => sides.flatMap(({ hand }) => hand ?? []))];
      this.shots.push(
        ...areasOf(setup, skeletons).flatMap((area) => this.kicker.kick(kick, level, area, time, gloves)),
      );
      const rest = this.kicksLeft > 0 ? level.rest * (setup.isGentle ? GENTLE.time : 1) : OUTRO_TIME;
      this.nextAt = Math.max(time, ...this.shots.map(({ dueAt }) => dueAt)) + rest;
    } else if (this.levelNumber < levels.length || this.hasEarnedExtraTime) {
      const level = (levels[this.levelNumber++] ??= EXTRA_TIME.level);
      this.tallyAtLevel = { ...this.tally };
      this.kicksLeft = level.count;
      this.nextAt = time + INTRO_TIME;
      this.events.push({ type: 'level', number: this.levelNumber, level });
    } else this.isOver = true;
  }

  private get hasEarnedExtraTime(): boolean {
    const [saves, goals] = (['saves', 'goals'] as const).map((kind) => this.tally[kind] - this.tallyAtLevel[kind]);
    const isAllowed = !this.difficulty.isFixed && this.levels.length < this.usualLevels + EXTRA_TIME.most;
    return isAllowed && saves / (saves + goals) >= EXTRA_TIME.share;
  }

  private stops(touch: Touch, shot: Shot): boolean {
    const late = this.time - touch.age - shot.dueAt;
    return (
      late >= -WINDOW.early &&
      late - touch.span <= WINDOW.late &&
      isTouching(this.setup.field, touch, shot, shot.radius)
    );
  }

  /** Returns whether the shot is done with. A goal waits for the pictures that might show a save. */
  private settle(shot: Shot): boolean {
    if (shot.stoppedBy && this.time >= shot.dueAt) this.save(shot, shot.stoppedBy);
    else if (this.time - this.touches.lag <= shot.dueAt + WINDOW.late) return false;
    else if (!this.setup.attendance?.isExcused(shot.player)) {
      this.streaks[shot.player] = 0;
      this.tally.goals++;
      this.difficulty.note(false);
      this.events.push({ type: 'goal', shot });
    }
    return true;
  }

  private save(shot: Shot, touch: Touch): void {
    const { tally, setup } = this;
    const player = toucherOf(touch, shot.player, setup.players);
    const streak = ++this.streaks[player];
    const isPenalty = shot.kick === 'penalty';
    const points = isPenalty
      ? POINTS.penalty
      : POINTS.save + POINTS.perStreak * Math.min(streak - 1, POINTS.mostStreak);
    this.scores[player] += points;
    tally.saves++;
    this.difficulty.note(true);
    tally.bestStreak = Math.max(tally.bestStreak, streak);
    const rebound = reboundOf(setup.field, shot, touch);
    this.events.push({ type: 'save', shot, player, part: touch.part, rebound, points, streak, isPenalty });
  }
}
