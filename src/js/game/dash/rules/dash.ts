import { clamp, lerp, retain, settle } from '../../../core/math';
import { everyone, playerOf } from '../../../core/players';
import { easeOf } from '../../../game-kit/rules/ease';
import { areasOf, type PlayerArea } from '../../../game-kit/rules/player-areas';
import {
  abilitiesOf,
  laneOf,
  type CommonEvent,
  type Rules,
  type Setup,
  type Stat,
  type Target,
} from '../../../game-kit/rules/rules';
import type { MoveKind } from '../../../input/moves/move';
import type { Pointer } from '../../../input/pointer';
import type { Skeleton } from '../../../input/skeleton';
import { halfLane, middleOfLane, project, scaleAt } from './layout';
import { Rider } from './rider';
import { Track, type Feature } from './track';
import { CONTACT, MOVE_TIME, PACE, POINTS, SPEED, STEP_ROOM, WINDOW } from './tuning';

/** One player's copy of a feature. It keeps the speed at which it appeared, so that it is due when it says. */
export type Thing = Feature & {
  id: number;
  player: number;
  speed: number;
  outcome?: 'won' | 'lost';
  isCleared?: boolean;
};
export type Obstacle = Thing & { face: MoveKind };

export type DashEvent =
  | CommonEvent
  | { type: 'move'; player: number; kind: MoveKind }
  | { type: 'pass' | 'hit' | 'coin'; thing: Thing; points: number; streak: number }
  | { type: 'escape'; player: number; points: number }
  | { type: 'world' | 'chase'; world: number }
  | { type: 'finish' };

const READY_TIME = 1.4;
const ENDING_TIME = 1.5;
/** Seconds that a thing stays once it has got to the carts. */
const LINGER = 0.5;
const PRIZE_TIME = 2.5;

/** Everyone rides one track at one pace, so that friends jump together and always step the same way. Nobody is ever out. */
export class DashRules implements Rules<DashEvent> {
  readonly scores: number[];
  readonly riders: Rider[];
  readonly things: Thing[] = [];
  readonly track: Track;
  time = 0;
  /** Lengths of track: so far, and a second. */
  distance = 0;
  speed = 0;
  private pace: number;
  private ids = 0;
  private events: DashEvent[] = [];
  /** By player: the last fork or ramp that has been settled. */
  private readonly chances: (Obstacle | undefined)[] = [];
  private chasedSince = 0;
  private readonly tally = { passed: 0, coins: 0, bestStreak: 0 };

  constructor(private readonly setup: Setup) {
    this.scores = everyone(setup.players).map(() => 0);
    this.riders = this.scores.map(() => new Rider(setup.field));
    this.track = new Track(setup);
    this.pace = setup.twist ? PACE.ofParty : 0;
  }

  get isOver(): boolean {
    return this.time > this.track.length + ENDING_TIME;
  }

  get isFrantic(): boolean {
    return this.track.isChaseAt(this.time);
  }

  get timeLeft(): number {
    return this.track.length - this.time;
  }

  /** In half lanes from the road's middle. */
  middleOf(player: number): number {
    return middleOfLane(laneOf(this.setup, player), this.setup.players);
  }

  scaleOf({ dueAt, speed }: Thing, time = this.time): number {
    return scaleAt(speed * (dueAt + CONTACT - time));
  }

  step(seconds: number, pointers: readonly Pointer[], skeletons: readonly Skeleton[]): readonly DashEvent[] {
    const { setup, track } = this;
    this.events = [];
    this.advance(seconds);
    this.riders.forEach((rider, player) => {
      const skeleton = skeletons.find((each) => each.isFar && each.player === player);
      const own = pointers.filter((pointer) => playerOf(pointer, setup.players) === player);
      const middle = project(setup.field, setup.players, 1, this.middleOf(player)).x;
      const made = skeleton
        ? rider.followBody(skeleton, abilitiesOf(setup, player), this.time)
        : rider.followPointers(own, middle, this.time);
      for (const kind of made) this.events.push({ type: 'move', player, kind });
      rider.move(seconds, this.time, this.forkSideOf(player));
    });
    for (const feature of track.lay(this.time, this.pace))
      for (const area of areasOf(setup, skeletons))
        this.things.push({ ...fitted(feature, area), id: this.ids++, player: area.player, speed: this.usualSpeed });
    for (const thing of this.things.filter(({ outcome }) => !outcome)) {
      if (thing.kind === 'coin') this.collect(thing);
      else this.judge(thing);
    }
    retain(this.things, ({ dueAt }) => this.time < dueAt + CONTACT + LINGER);
    return this.events;
  }

  targets(): Target[] {
    const { field, players } = this.setup;
    return this.things.flatMap((thing) => {
      if (thing.kind === 'coin' || thing.outcome) return [];
      const { id, player, face, dueAt } = thing;
      const scale = this.scaleOf(thing);
      const place = project(field, players, scale, this.middleOf(player));
      const kind = thing.kind === 'fork' ? 'fork' : 'hurdle';
      return {
        ...place,
        id,
        kind,
        radius: scale * halfLane(field, players),
        seat: player,
        face,
        dueIn: dueAt - this.time,
      };
    });
  }

  stats(): Stat[] {
    const { passed, coins, bestStreak } = this.tally;
    return [
      { label: 'dash.stat.passed', value: passed },
      { label: 'dash.stat.coins', value: coins },
      { label: 'stat.bestStreak', value: bestStreak },
    ];
  }

  private get usualSpeed(): number {
    return lerp(SPEED.slowest, SPEED.fastest, this.pace);
  }

  private advance(seconds: number): void {
    const { track, events, time: before } = this;
    const time = (this.time += seconds);
    const passes = (moment: number): boolean => before <= moment && moment < time;
    this.speed = lerp(this.speed, time < track.length ? this.usualSpeed : 0, settle(seconds, SPEED.recovery));
    this.distance += this.speed * seconds;
    if (passes(0)) events.push({ type: 'ready' });
    if (passes(READY_TIME)) events.push({ type: 'go' });
    if (passes(track.length)) events.push({ type: 'finish' });
    const world = track.worldAt(time);
    if (world > track.worldAt(before)) events.push({ type: 'world', world });
    if (track.isChaseAt(time) === track.isChaseAt(before)) return;
    if (track.isChaseAt(time)) {
      this.chasedSince = time;
      return void events.push({ type: 'chase', world });
    }
    this.riders.forEach(({ hitAt }, player) => {
      if (hitAt > this.chasedSince || this.setup.attendance?.isAway(player)) return;
      this.scores[player] += POINTS.escape;
      events.push({ type: 'escape', player, points: POINTS.escape });
    });
  }

  private judge(thing: Obstacle): void {
    const { time, setup, tally } = this;
    const { player, face, dueAt, kind } = thing;
    const rider = this.riders[player];
    const { lenience } = easeOf(setup, player);
    const [early, late] = [WINDOW.early * lenience, WINDOW.late * lenience];
    const isInWindow = (at: number): boolean => at >= dueAt - early && at <= dueAt + late;
    // A fork can be taken by pointing, for someone who has no room to step.
    const isHeld = rider.holds(face) || (kind === 'fork' && rider.reaches[Number(face === 'right')]);
    thing.isCleared ||= isInWindow(rider.madeAt[face]) || (isHeld && isInWindow(time));
    if (time < dueAt + (thing.isCleared ? CONTACT : late + WINDOW.lag)) return;
    thing.outcome = thing.isCleared ? 'won' : 'lost';
    if (kind !== 'hurdle') this.chances[player] = thing;
    if (thing.isCleared) {
      if (kind === 'ramp') rider.flight = { since: time, length: MOVE_TIME.offRamp };
      tally.passed++;
      tally.bestStreak = Math.max(tally.bestStreak, ++rider.streak);
      this.changePace(PACE.pass);
      this.award('pass', thing, POINTS.pass + POINTS.perStreak * Math.min(rider.streak - 1, POINTS.mostStreak));
    } else if (kind === 'hurdle' && !setup.attendance?.isExcused(player)) {
      [rider.streak, rider.hitAt] = [0, time];
      this.speed *= lerp(1, SPEED.jolted, 1 / setup.players);
      this.changePace(-PACE.hit);
      this.award('hit', thing, setup.isGentle ? 0 : -Math.min(POINTS.spilled, this.scores[player]));
    }
  }

  private collect(coin: Thing & { kind: 'coin' }): void {
    const { side, player, dueAt, isPrize } = coin;
    const rider = this.riders[player];
    if (this.time < dueAt + CONTACT) return;
    const isThere = Math.abs(rider.side - side) < 0.6 || (side !== 0 && rider.reaches[Number(side > 0)]);
    const isTaken = isPrize ? this.chances[player]?.outcome === 'won' : isThere;
    if (!isTaken && this.time < dueAt + CONTACT + WINDOW.lag) return;
    coin.outcome = isTaken ? 'won' : 'lost';
    this.tally.coins += Number(isTaken);
    if (isTaken) this.award('coin', coin, POINTS.coin);
  }

  private forkSideOf(player: number): number {
    const fork = this.chances[player];
    if (fork?.kind !== 'fork' || this.time > fork.dueAt + PRIZE_TIME) return 0;
    return (fork.face === 'right') === (fork.outcome === 'won') ? 1 : -1;
  }

  private changePace(change: number): void {
    this.pace = clamp(this.pace + change / this.setup.players, 0, this.setup.isGentle ? 0.4 : 1);
  }

  private award(type: 'pass' | 'hit' | 'coin', thing: Thing, points: number): void {
    this.scores[thing.player] += points;
    this.events.push({ type, thing, points, streak: this.riders[thing.player].streak });
  }
}

/** Nobody is sent towards a close neighbour, or out of the picture. They duck instead. */
function fitted(feature: Feature, { skeleton, room, torso }: PlayerArea): Feature {
  // Someone seated only leans, which takes no room.
  if (
    !skeleton ||
    skeleton.stance.isSeated ||
    feature.kind !== 'hurdle' ||
    (feature.face !== 'left' && feature.face !== 'right')
  )
    return feature;
  return room[Number(feature.face === 'right')] < STEP_ROOM * torso ? { ...feature, face: 'duck' } : feature;
}
