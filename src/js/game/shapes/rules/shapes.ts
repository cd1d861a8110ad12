import { usesArm } from '../../../core/abilities';
import { lerp, ramp } from '../../../core/math';
import { everyone } from '../../../core/players';
import { Difficulty } from '../../../game-kit/rules/difficulty';
import { easeOf } from '../../../game-kit/rules/ease';
import { areasOf, type PlayerArea } from '../../../game-kit/rules/player-areas';
import type { Rules, Setup, Stat, Target } from '../../../game-kit/rules/rules';
import type { Pointer } from '../../../input/pointer';
import type { Skeleton } from '../../../input/skeleton';
import { fitOf, missesOf, type Fit } from './fit';
import { PosePicker, type PoseAssignment } from './pose-picker';
import {
  FLIGHT,
  GENTLE,
  HARDER,
  INTRO_TIME,
  MOST_WALLS,
  POINTS,
  REST_TIME,
  SWITCH,
  TIGHT,
  TRICKY,
  WALLS,
  WINDOW,
  type WallKind,
} from './tuning';

export interface Hole extends PoseAssignment {
  id: number;
  /** As its player stands now, and the fewest misses that they have had while it counted. */
  fit: Fit;
  misses: number;
}

export interface Verdict {
  type: 'verdict';
  hole: Hole;
  isThrough: boolean;
  isPerfect: boolean;
  isTogether: boolean;
  points: number;
  streak: number;
}

export type ShapesEvent = { type: 'wall' | 'switch' | 'arrival' | 'fit' } | Verdict;

/** The longest wait for a picture of a wall's arrival, in seconds. */
const MOST_LAG = 0.4;
const RUSH = { flight: 2.9, rest: 0.9 };

const isHigh = ({ pose }: Hole): boolean => Math.max(...pose.arms) > 120;
const hasHandUp = ({ sides, head }: Skeleton): boolean => sides.some(({ hand }) => hand && hand.y < head.y);

/** Walls come with a hole for each player. One limb out of place still gets through, and nobody is ever out. */
export class ShapesRules implements Rules<ShapesEvent> {
  readonly scores: number[];
  wallCount: number;
  kind: WallKind = 'plain';
  holes: Hole[] = [];
  skeletons: readonly Skeleton[] = [];
  walls = 0;
  time = 0;
  sentAt = 0;
  dueAt = -Infinity;
  /** Nobody is far enough back for their arms to be seen. */
  isWaiting = false;
  /** From a high pose until every hand has come down again, since people stay as the wall left them. */
  wantsHandsUp = false;
  isOver = false;
  private nextAt = INTRO_TIME;
  private ids = 0;
  private events: ShapesEvent[] = [];
  private readonly streaks: number[];
  private readonly tally = { through: 0, perfect: 0, bestStreak: 0 };
  private readonly posePicker: PosePicker;
  private readonly difficulty: Difficulty;
  private switchAt = Infinity;

  constructor(private readonly setup: Setup) {
    this.scores = everyone(setup.players).map(() => 0);
    this.streaks = [...this.scores];
    this.wallCount = setup.twist ? Infinity : WALLS;
    this.posePicker = new PosePicker(setup);
    this.difficulty = new Difficulty(setup, HARDER);
  }

  get isFrantic(): boolean {
    return this.walls > this.wallCount - 3;
  }

  step(seconds: number, _: readonly Pointer[], skeletons: readonly Skeleton[]): readonly ShapesEvent[] {
    this.events = [];
    this.skeletons = skeletons.filter(
      ({ isFar, player }) => isFar && player !== undefined && player < this.scores.length,
    );
    this.isWaiting = this.skeletons.length === 0;
    if (this.isWaiting) return this.events;
    if (this.time < this.dueAt && this.time + seconds >= this.dueAt) this.events.push({ type: 'arrival' });
    this.time += seconds;
    if (this.time >= this.switchAt) this.switchHoles();
    for (const hole of this.holes) this.measure(hole);
    const lag = Math.min(MOST_LAG, Math.max(...this.skeletons.map(({ age }) => age)));
    if (this.holes.length > 0 && this.time - lag > this.dueAt + WINDOW.late) this.judge();
    else if (this.holes.length === 0 && this.time >= this.nextAt) this.sendWall();
    this.wantsHandsUp = this.holes.some(isHigh) || (this.wantsHandsUp && this.skeletons.some(hasHandUp));
    return this.events;
  }

  targets(): Target[] {
    return this.holes.map(({ id, area: { centre, torso, player }, pose: { arms, lean, crouch } }) => {
      const dueIn = this.dueAt - this.time;
      return {
        id,
        kind: 'hole',
        x: centre.x,
        y: centre.y,
        radius: torso,
        dueIn,
        seat: player,
        arms: [...arms],
        lean,
        crouch,
      };
    });
  }

  stats(): Stat[] {
    const { through, perfect, bestStreak } = this.tally;
    return [
      { label: 'shapes.stat.through', value: through },
      { label: 'stat.perfect', value: perfect },
      { label: 'stat.bestStreak', value: bestStreak },
    ];
  }

  private sendWall(): void {
    const { setup, walls } = this;
    if (walls >= this.wallCount) return void (this.isOver = true);
    const areas = areasOf(setup, this.skeletons).filter(({ skeleton }) => skeleton);
    if (areas.length === 0) return;
    this.holes = this.cut(areas, walls);
    this.kind = this.nextKind();
    const usual = setup.twist ? RUSH.flight : lerp(FLIGHT.first, FLIGHT.last, ramp(walls, 0, WALLS - 1));
    const slow = (setup.isGentle ? GENTLE.time : 1) * (this.kind === 'switch' ? SWITCH.longer : 1);
    const flight = usual * slow * this.difficulty.towards(HARDER.flight);
    [this.sentAt, this.dueAt] = [this.time, this.time + flight];
    if (this.kind === 'switch') this.switchAt = this.time + SWITCH.at * flight;
    this.walls++;
    this.events.push({ type: 'wall' });
  }

  private cut(areas: readonly PlayerArea[], wall: number): Hole[] {
    return this.posePicker
      .cast(areas, wall)
      .map((casting) => ({ ...casting, id: this.ids++, fit: [], misses: Infinity }));
  }

  private nextKind(): WallKind {
    const { twist, random } = this.setup;
    if (twist === 'switch') return 'switch';
    return this.difficulty.level >= TRICKY.from && random.chance(TRICKY.share) ? random.pick(TRICKY.kinds) : 'plain';
  }

  private switchHoles(): void {
    this.switchAt = Infinity;
    this.holes = this.cut(
      this.holes.map(({ area }) => area),
      this.walls - 1,
    );
    this.events.push({ type: 'switch' });
  }

  private measure(hole: Hole): void {
    const { field, isGentle } = this.setup;
    const skeleton = this.skeletons.find((each) => each.player === hole.area.player);
    if (!skeleton?.isFresh) return;
    const { abilities, centre, player } = hole.area;
    const lenience = Math.max(isGentle ? GENTLE.tolerance : 1, easeOf(this.setup, player).lenience);
    const strictness = this.difficulty.towards(HARDER.tolerance) * (this.kind === 'tight' ? TIGHT.tolerance : 1);
    const fit = fitOf(field, skeleton, hole.pose, centre, lenience * strictness).map(
      (fits, limb) => fits || (limb < 4 && !usesArm(abilities, limb >> 1)),
    );
    if (missesOf(fit) === 0 && missesOf(hole.fit) > 0) this.events.push({ type: 'fit' });
    hole.fit = fit;
    const late = this.time - skeleton.age - this.dueAt;
    if (late >= -WINDOW.early && late <= WINDOW.late) hole.misses = Math.min(hole.misses, missesOf(fit));
  }

  private judge(): void {
    const { holes, tally, setup } = this;
    const passes = ({ misses }: Hole): boolean => misses <= 1;
    for (const hole of holes) {
      const { player } = hole.area;
      const [isThrough, isPerfect] = [passes(hole), hole.misses === 0];
      if (!isThrough && setup.attendance?.isExcused(player)) continue;
      const isTogether = isThrough && holes.some((other) => other.partner === player && passes(other));
      const streak = (this.streaks[player] = isThrough ? this.streaks[player] + 1 : 0);
      const bonus = POINTS.perStreak * Math.min(streak - 1, POINTS.mostStreak) + (isTogether ? POINTS.together : 0);
      const worth = (isPerfect ? POINTS.perfect : POINTS.through) + (this.kind === 'tight' ? TIGHT.points : 0);
      const points = isThrough ? worth + bonus : 0;
      this.difficulty.note(isThrough);
      this.scores[player] += points;
      tally.through += Number(isThrough);
      tally.perfect += Number(isPerfect);
      tally.bestStreak = Math.max(tally.bestStreak, streak);
      this.events.push({ type: 'verdict', hole, isThrough, isPerfect, isTogether, points, streak });
    }
    if (this.walls === this.wallCount && this.walls < MOST_WALLS && !this.difficulty.isFixed && holes.some(passes))
      this.wallCount++;
    this.holes = [];
    this.nextAt = this.time + (setup.twist ? RUSH.rest : REST_TIME);
  }
}
