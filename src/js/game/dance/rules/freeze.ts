import { median, norm } from '../../../core/math';
import type { Rules, Setup, Stat, Target } from '../../../game-kit/rules/rules';
import type { Pointer } from '../../../input/pointer';
import type { Skeleton } from '../../../input/skeleton';
import { Floor, type DanceEvent } from './floor';
import type { Sample } from './judging';
import { COUNT_IN, ENERGY, FREEZE, GENTLE, STATUE } from './tuning';

/** Freeze dance: any movement scores while the music plays, and keeping still when it stops. Nobody is ever out. */
export class FreezeRules extends Floor implements Rules<DanceEvent> {
  /** A statue may well have both hands up. */
  readonly wantsHandsUp = true;
  /** The song's clock stops with the music, so the round has its own. */
  private time = 0;
  private changeAt: number;
  private isStopped = false;
  /** By player: where their hands were when they last counted as moved, what that has earned, and the points since the last stop. */
  private readonly movers: { anchor: Sample | undefined; owed: number; allowance: number; danced: number }[];
  private readonly tally = { statues: 0, stops: 0 };

  constructor(setup: Setup) {
    super(setup, setup.twist ? 'disco' : 'hoedown', true);
    this.movers = this.scores.map(() => ({ anchor: undefined, owed: 0, allowance: 0, danced: 0 }));
    this.changeAt = COUNT_IN + FREEZE.plays[1];
  }

  get isOver(): boolean {
    return this.time > FREEZE.length && !this.isStopped;
  }

  get isFrozen(): boolean {
    return this.isStopped;
  }

  step(seconds: number, _: readonly Pointer[], skeletons: readonly Skeleton[]): readonly DanceEvent[] {
    const { song, setup } = this;
    this.watch(skeletons, this.time);
    song.isSilent = this.isStopped || this.isWaiting;
    if (this.isWaiting) return [];
    this.time += seconds;
    song.advance(seconds, false);
    if (!this.isStopped) for (const player of this.scores.keys()) this.reward(player, seconds);
    if (this.time < this.changeAt) return [];
    this.isStopped = !this.isStopped;
    this.changeAt =
      this.time + (this.isStopped ? FREEZE.still : setup.random.between(FREEZE.plays[0], FREEZE.plays[1]));
    if (this.isStopped) return [{ type: 'freeze' }];
    this.tally.stops++;
    return [...this.dancers.flatMap((dancer, player) => (dancer ? this.judge(player) : [])), { type: 'thaw' }];
  }

  targets(): Target[] {
    return [];
  }

  stats(): Stat[] {
    return [
      { label: 'dance.stat.statues', value: this.tally.statues },
      { label: 'dance.stat.stops', value: this.tally.stops },
    ];
  }

  private reward(player: number, seconds: number): void {
    const [mover, samples] = [this.movers[player], this.samples[player]];
    const now = samples[samples.length - 1];
    const way = now && mover.anchor ? gapBetween(now, mover.anchor) : 0;
    if (!mover.anchor || way > ENERGY.noise)
      [mover.anchor, mover.owed] = [now, Math.min(2, mover.owed + way / ENERGY.perPoint)];
    mover.allowance = Math.min(1, mover.allowance + seconds * ENERGY.mostPoints);
    if (mover.owed < 1 || mover.allowance < 1) return;
    [mover.owed, mover.allowance] = [mover.owed - 1, 0];
    mover.danced++;
    this.scores[player]++;
  }

  /** Only someone who has danced can have stopped. */
  private judge(player: number): DanceEvent {
    const mover = this.movers[player];
    const held = this.samples[player].filter(({ time }) => time > this.time - FREEZE.still + FREEZE.grace);
    const usual = {
      hands: [0, 1, 2, 3].map((part) => median(held.map(({ hands }) => hands[part]))),
      crouch: median(held.map(({ crouch = 0 }) => crouch)),
    };
    const strays = held.filter(
      (sample) => gapBetween(sample, usual) > STATUE.strays * (this.setup.isGentle ? GENTLE : 1),
    );
    const isStatue = strays.length < STATUE.share * held.length && mover.danced >= ENERGY.beforeFreeze;
    const points = isStatue ? FREEZE.points : 0;
    mover.danced = 0;
    this.scores[player] += points;
    this.tally.statues += Number(isStatue);
    return { type: 'statue', player, points };
  }
}

/** Torsos by which whatever has moved most has moved. */
function gapBetween(a: Pick<Sample, 'hands' | 'crouch'>, b: typeof a): number {
  const ofHands = [0, 2].map((at) => norm(a.hands[at] - b.hands[at], a.hands[at + 1] - b.hands[at + 1]));
  return Math.max(...ofHands, Math.abs((a.crouch ?? 0) - (b.crouch ?? 0)));
}
