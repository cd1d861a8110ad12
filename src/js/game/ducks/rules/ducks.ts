import type { StagePoint } from '../../../core/math';
import { everyone, playerOf } from '../../../core/players';
import type { Pointer } from '../../../input/pointer';
import { PointerDwells } from '../../../game-kit/rules/pointer-dwells';
import type { Rules, Setup, Stat, Target } from '../../../game-kit/rules/rules';
import { duckAt, targetsOf } from './aim';
import { Duck } from './duck';
import type { FlockEvent } from './flock-rules';
import * as tuning from './tuning';
import type { Breed } from './tuning';

export type DucksEvent =
  | { type: 'round'; round: number }
  | { type: 'release' | 'flyAway' }
  | FlockEvent
  | { type: 'dog'; hits: number }
  | { type: 'tally'; hits: number; bonus: number; verdict: Verdict };

type Verdict = 'next' | 'again' | 'failed' | 'won';

export type Slot = 'waiting' | 'flying' | 'hit' | 'missed';

export class DucksRules implements Rules<DucksEvent> {
  readonly scores: number[];
  readonly flock: ReturnType<typeof tuning.flockFor>;
  readonly rests = new PointerDwells<Duck>(tuning.REST.time, tuning.REST.grace);
  phase: 'start' | 'intro' | 'hunt' | 'dog' | 'tally' | 'over' = 'start';
  phaseTime = 0;
  /** From 1. */
  round = 0;
  /** Left in this turn, for each player. */
  readonly shots: number[];
  slots: Slot[] = [];
  ducks: Duck[] = [];
  private nextId = 1;
  private readonly rare: Breed[];
  private totals = { hits: 0, shots: 0 };
  private readonly sinceRestShot: number[];
  private readonly events: DucksEvent[] = [];

  constructor(readonly setup: Setup) {
    const each = (value: number): number[] => everyone(setup.players).map(() => value);
    [this.scores, this.shots, this.sinceRestShot] = [each(0), each(tuning.SHOTS), each(Infinity)];
    this.flock = tuning.flockFor(setup.players);
    this.rare = setup.isGentle ? [] : setup.random.shuffled(tuning.RARE.breeds);
  }

  get isOver(): boolean {
    return this.phase === 'over';
  }

  /** One for each round. */
  private get speeds(): number[] {
    return this.setup.isGentle ? tuning.GENTLE.speeds : tuning.SPEEDS;
  }

  get turnHits(): number {
    return this.ducks.filter(({ slot }) => this.slots[slot] === 'hit').length;
  }

  step(seconds: number, pointers: readonly Pointer[]): readonly DucksEvent[] {
    this.events.length = 0;
    const time = (this.phaseTime += this.phase === 'hunt' && this.setup.attendance?.isEmpty ? 0 : seconds);
    if (this.phase === 'start') this.openRound();
    else if (this.phase === 'hunt') this.hunt(seconds, pointers);
    else if (this.phase === 'intro' && (time >= tuning.INTRO_TIME || pointers.some(({ press }) => press)))
      this.release();
    else if (this.phase === 'dog' && time >= tuning.DOG_TIME) {
      if (this.slots.includes('waiting')) this.release();
      else this.tally();
    } else if (this.phase === 'tally' && time >= tuning.TALLY_TIME) {
      const verdict = this.verdict();
      if (verdict === 'again') this.round--;
      if (['next', 'again'].includes(verdict)) this.openRound();
      else this.phase = 'over';
    }
    return this.events;
  }

  targets(): Target[] {
    return targetsOf(this.ducks);
  }

  stats(): Stat[] {
    return [
      { label: 'ducks.stat.ducks', value: this.totals.hits },
      { label: 'ducks.stat.shots', value: this.totals.shots },
      { label: 'ducks.stat.round', value: this.round },
    ];
  }

  private openRound(): void {
    this.slots = new Array<Slot>(this.flock.perRound).fill('waiting');
    this.ducks = [];
    this.shots.fill(tuning.SHOTS);
    this.enter('intro', { type: 'round', round: ++this.round });
  }

  private release(): void {
    const first = this.slots.indexOf('waiting');
    const speed = this.speeds[this.round - 1];
    this.ducks = Array.from(
      { length: this.flock.perTurn },
      (_, index) => new Duck(this.nextId++, first + index, speed, this.setup, this.breedFor(first)),
    );
    this.slots.fill('flying', first, first + this.flock.perTurn);
    this.shots.fill(tuning.SHOTS);
    this.enter('hunt', { type: 'release' });
  }

  /** For the turn that begins at this slot. */
  private breedFor(slot: number): Breed {
    const [{ random }, rare] = [this.setup, this.rare.slice(0, this.round)];
    return slot > 0 && rare.length > 0 && random.chance(tuning.RARE.share) ? random.pick(rare) : 'mallard';
  }

  private hunt(seconds: number, pointers: readonly Pointer[]): void {
    for (const player of this.scores.keys()) this.sinceRestShot[player] += seconds;
    for (const duck of this.ducks) duck.step(seconds);
    this.rests.keepOnly(pointers);
    for (const pointer of pointers) this.aim(pointer, seconds);
    const mayAnyoneShoot = this.scores.some(
      (_, player) => this.mayShoot(player, 0) && !this.setup.attendance?.isAway(player),
    );
    if (!mayAnyoneShoot && this.ducks.some(({ state }) => state === 'flying')) {
      for (const duck of this.ducks) if (duck.state === 'flying') duck.become('leaving');
      this.events.push({ type: 'flyAway' });
    }
    if (this.ducks.some(({ state }) => state !== 'gone')) return;
    this.slots = this.slots.map((slot) => (slot === 'flying' ? 'missed' : slot));
    this.enter('dog', { type: 'dog', hits: this.turnHits });
  }

  private aim(pointer: Pointer, seconds: number): void {
    const { press, slack } = pointer;
    const player = playerOf(pointer, this.scores.length);
    if (press && this.mayShoot(player, press.age)) {
      const hit = duckAt(this.ducks, this.setup.field, press, slack);
      if (hit || this.sinceRestShot[player] > tuning.ECHO_TIME) this.shoot(player, press, hit);
    }
    const rest = this.rests.of(pointer);
    const under =
      pointer.canRest && this.mayShoot(player, 0)
        ? duckAt(this.ducks, this.setup.field, { x: pointer.x, y: pointer.y, age: 0 }, slack)
        : undefined;
    if (rest.update(under, seconds)) {
      this.sinceRestShot[player] = 0;
      this.shoot(player, pointer, under);
    }
  }

  /** Whether a shot aimed `age` seconds ago falls within this turn, with a shot left and a duck to shoot at. */
  private mayShoot(player: number, age: number): boolean {
    const time = this.phaseTime - age;
    return (
      this.shots[player] > 0 &&
      time >= 0 &&
      time < (this.setup.isGentle ? tuning.GENTLE.turnTimes : tuning.TURN_TIMES)[this.round - 1] &&
      this.ducks.some((duck) => duck.isAirborne)
    );
  }

  private shoot(player: number, { x, y }: StagePoint, duck: Duck | undefined): void {
    const { hit, knocked } = duck?.takeHit() ?? {};
    const points = hit ? tuning.HIT_POINTS * tuning.BREEDS[hit.breed].worth : 0;
    if (!this.setup.isGentle && !knocked) this.shots[player]--;
    this.totals.shots++;
    this.scores[player] += points;
    if (hit) {
      this.slots[hit.slot] = 'hit';
      this.totals.hits++;
    }
    this.events.push({ type: 'shot', at: { x, y }, hit, knocked, points });
  }

  private roundHits(): number {
    return this.slots.filter((slot) => slot === 'hit').length;
  }

  private verdict(): Verdict {
    const { isGentle, isFirst } = this.setup;
    if (this.roundHits() < this.flock.toPass && !isGentle)
      return isFirst && this.totals.hits === 0 ? 'again' : 'failed';
    return this.round < this.speeds.length ? 'next' : 'won';
  }

  private tally(): void {
    const hits = this.roundHits();
    const bonus = hits === this.flock.perRound ? tuning.PERFECT_BONUS : 0;
    for (const player of this.scores.keys()) this.scores[player] += bonus;
    this.enter('tally', { type: 'tally', hits, bonus, verdict: this.verdict() });
  }

  private enter(phase: DucksRules['phase'], event: DucksEvent): void {
    this.phase = phase;
    this.phaseTime = 0;
    this.events.push(event);
  }
}
