import { retain, type StagePoint } from '../../../core/math';
import { playerOf } from '../../../core/players';
import type { Pointer } from '../../../input/pointer';
import { PointerDwells } from '../../../game-kit/rules/pointer-dwells';
import type { Rules, Setup, Stat, Target } from '../../../game-kit/rules/rules';
import { duckAt, targetsOf } from './aim';
import { Duck } from './duck';
import { FLOCK_POINTS, FLOCKS, REST } from './tuning';

export interface FlockEvent {
  type: 'shot';
  at: StagePoint;
  hit: Duck | undefined;
  /** One that has only lost its helmet. */
  knocked: Duck | undefined;
  points: number;
}

/** Seconds. */
const BETWEEN_DUCKS = 0.35;
const STAY = 8;

/** A party round: a sky that is kept full of ducks, for whoever gets to each first. */
export class FlockRules implements Rules<FlockEvent> {
  readonly scores: number[];
  readonly ducks: Duck[] = [];
  readonly rests = new PointerDwells<Duck>(REST.time / 2, REST.grace);
  /** The party's clock ends it. */
  readonly isOver = false;
  private released = 0;
  private sinceRelease = 0;
  private readonly events: FlockEvent[] = [];

  constructor(private readonly setup: Setup) {
    this.scores = new Array<number>(setup.players).fill(0);
  }

  step(seconds: number, pointers: readonly Pointer[]): readonly FlockEvent[] {
    const { ducks, setup, rests } = this;
    this.events.length = 0;
    this.release(seconds);
    for (const duck of ducks) {
      duck.step(seconds);
      if (duck.state === 'flying' && duck.stateTime > STAY) duck.become('leaving');
    }
    retain(ducks, ({ state }) => state !== 'gone');
    rests.keepOnly(pointers);
    for (const pointer of pointers) {
      const { press, slack, x, y } = pointer;
      if (press) this.shoot(pointer, press, duckAt(ducks, setup.field, press, slack));
      const under = pointer.canRest ? duckAt(ducks, setup.field, { x, y, age: 0 }, slack) : undefined;
      if (rests.of(pointer).update(under, seconds)) this.shoot(pointer, pointer, under);
    }
    return this.events;
  }

  targets(): Target[] {
    return targetsOf(this.ducks);
  }

  stats(): Stat[] {
    return [];
  }

  private release(seconds: number): void {
    const { ducks, speed, breeds } = FLOCKS[this.setup.twist ?? ''];
    if (
      (this.sinceRelease += seconds) < BETWEEN_DUCKS ||
      this.ducks.filter(({ isAirborne }) => isAirborne).length >= ducks
    )
      return;
    const id = ++this.released;
    this.ducks.push(new Duck(id, id, speed, this.setup, breeds[id % breeds.length]));
    this.sinceRelease = 0;
  }

  private shoot({ player }: Pointer, { x, y }: StagePoint, duck: Duck | undefined): void {
    const { hit, knocked } = duck?.takeHit() ?? {};
    const points = hit ? FLOCK_POINTS[hit.breed === 'golden' ? 'golden' : 'plain'] : 0;
    this.scores[playerOf({ player, x }, this.scores.length)] += points;
    this.events.push({ type: 'shot', at: { x, y }, hit, knocked, points });
  }
}
