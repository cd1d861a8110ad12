import { playerOf } from '../../../core/players';
import { leanOf } from '../../../game-kit/rules/posture';
import type { Pointer } from '../../../input/pointer';
import { EVERYONE_HERE, type Attendance } from '../../../game-kit/rules/attendance';
import type { CommonEvent, Field, Rules, Setup, Stat, Target } from '../../../game-kit/rules/rules';
import type { Skeleton } from '../../../input/skeleton';
import { Camera } from './camera';
import { Run, type RunEvent } from './run';
import { BODY_STEERING, ENDING_TIME, READY_TIME, rideFor, TREE_RADIUS } from './tuning';

export type SnowballEvent = CommonEvent | { type: 'end' } | (RunEvent & { player: number });

export interface Lane {
  run: Run;
  camera: Camera;
  /** The pointer that steers it, and where to. */
  pointerId: number | undefined;
  goalX: number;
}

/** Units a second. Of two pointers in one lane, the one that moves takes the ball. */
const TAKE_OVER_SPEED = 0.15;

export class SnowballRules implements Rules<SnowballEvent> {
  readonly lanes: Lane[];
  readonly scores: number[];
  phase: 'ready' | 'play' | 'ending' = 'ready';
  private readonly attendance: Attendance;
  private readonly field: Field;
  private phaseTime = 0;
  private readonly events: SnowballEvent[] = [];

  constructor(setup: Setup) {
    const { players, random, field } = setup;
    this.field = field;
    this.attendance = setup.attendance ?? EVERYONE_HERE;
    const seed = Math.floor(random.next() * 2 ** 32);
    this.lanes = Array.from({ length: players }, (_, player) => {
      const run = new Run(seed, (event) => this.events.push({ ...event, player }), rideFor(setup));
      return {
        run,
        camera: new Camera(run, run.ride.width, field, () => this.attendance.laneOf(player), players),
        pointerId: undefined,
        goalX: 0,
      };
    });
    this.scores = this.lanes.map(() => 0);
  }

  get isFrantic(): boolean {
    return this.lanes.some(({ run }) => run.isAlight);
  }

  get isOver(): boolean {
    return this.phase === 'ending' && this.phaseTime >= ENDING_TIME;
  }

  /** Nobody waits for the ball of someone who has left. */
  private get isAnyoneRolling(): boolean {
    return this.lanes.some(({ run }, player) => run.isRolling && !this.attendance.isAway(player));
  }

  step(seconds: number, pointers: readonly Pointer[], skeletons: readonly Skeleton[]): readonly SnowballEvent[] {
    this.events.length = 0;
    if (this.phase === 'ready' && this.phaseTime === 0) this.events.push({ type: 'ready' });
    this.phaseTime += seconds;
    if (this.phase === 'ready' && this.phaseTime >= READY_TIME) this.enter('play', 'go');
    if (this.phase !== 'play') return this.events;
    for (let player = 0; player < this.lanes.length; player++) {
      const lane = this.lanes[player];
      if (!lane.run.isRolling || this.attendance.isAway(player)) continue;
      lane.run.isExcused = this.attendance.isExcused(player);
      this.steer(lane, player, pointers, skeletons);
      lane.run.step(seconds, lane.goalX);
      this.scores[player] = lane.run.score;
      if (lane.run.lives === 0 && this.isAnyoneRolling) this.events.push({ type: 'out', player });
    }
    if (!this.isAnyoneRolling) this.enter('ending', 'end');
    return this.events;
  }

  targets(): Target[] {
    return this.lanes.flatMap(({ run, camera }, player) => {
      const trees = run.slope.trees.filter((tree) => tree.state !== 'felled' && camera.shows(tree));
      const target = (kind: string, id: number, at: Run | (typeof trees)[0], radius: number): Target => ({
        id: id * this.lanes.length + player,
        kind,
        ...camera.toStage(at),
        radius: radius * camera.scale,
      });
      const ball = run.lives > 0 ? [target('ball', 0, run, run.radius)] : [];
      return [...ball, ...trees.map((tree) => target('tree', tree.id, tree, TREE_RADIUS))];
    });
  }

  stats(): Stat[] {
    const most = (read: (run: Run) => number): number => Math.max(...this.lanes.map(({ run }) => read(run)));
    return [
      { label: 'snowball.stat.stage', value: most(({ stage }) => stage + 1) },
      { label: 'snowball.stat.nearMisses', value: most(({ totals }) => totals.nearMisses) },
      { label: 'snowball.stat.bestRun', value: most(({ totals }) => totals.bestStreak) },
    ];
  }

  /** By a pointer, or else by leaning. */
  private steer(lane: Lane, player: number, pointers: readonly Pointer[], skeletons: readonly Skeleton[]): void {
    const body = skeletons.find((each) => each.isFar && each.player === player);
    let chosen: Pointer | undefined;
    for (const pointer of pointers) {
      // The mouse that picked the game may have been left lying.
      if (playerOf(pointer, this.lanes.length) !== player || (body && !pointer.canRest)) continue;
      const isMoving = pointer.stroke.speed > TAKE_OVER_SPEED;
      if (!chosen || isMoving || (pointer.id === lane.pointerId && chosen.stroke.speed <= TAKE_OVER_SPEED))
        chosen = pointer;
    }
    lane.pointerId = chosen?.id;
    if (chosen) lane.goalX = lane.camera.worldXAt(chosen);
    else if (body) {
      const share = leanOf(body, this.field) / BODY_STEERING.lean + body.stance.place / BODY_STEERING.step;
      lane.goalX = (share * lane.run.ride.width) / 2;
    }
  }

  private enter(phase: SnowballRules['phase'], type: 'go' | 'end'): void {
    this.phase = phase;
    this.phaseTime = 0;
    this.events.push({ type });
  }
}
