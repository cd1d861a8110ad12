import { clamp, norm, retain } from '../../../core/math';
import { everyone, laneAt } from '../../../core/players';
import type { Pointer } from '../../../input/pointer';
import type { Skeleton } from '../../../input/skeleton';
import type { Rules, Setup, Stat, Target } from '../../../game-kit/rules/rules';
import { isTouching, toucherOf, Touches, type Touch } from '../../../game-kit/rules/touches';
import { Floater } from './floater';
import { CROWD, FIRST_FLOATERS, GENTLE, MOST_FLOATERS, SEASONS, SECONDS, STUFF, TWISTS, type Season } from './tuning';

export type BubblesEvent = { type: 'pop' | 'bat' | 'land'; floater: Floater } | { type: 'season' };

/** Units a second from which an arm bats what it meets. */
const SWING = 0.25;

/** A toy: things drift down, and whoever is in view pops them, bats them or lets them pile up. Nothing can go wrong. */
export class BubblesRules implements Rules<BubblesEvent> {
  readonly scores: number[];
  readonly floaters: Floater[] = [];
  private time = 0;
  private owed = 0;
  private ids = 0;
  private bats = 0;
  private events: BubblesEvent[] = [];
  private readonly touches: Touches;

  constructor(private readonly setup: Setup) {
    this.scores = everyone(setup.players).map(() => 0);
    this.touches = new Touches(setup);
    for (let count = 0; count < FIRST_FLOATERS; count++) this.release([], setup.random.between(0.05, 0.45));
  }

  get season(): Season {
    const { twist } = this.setup;
    return twist ? TWISTS[twist] : SEASONS[Math.floor(this.time / SECONDS.season) % SEASONS.length];
  }

  get isOver(): boolean {
    return this.time >= SECONDS.round && this.setup.mode !== 'endless';
  }

  step(seconds: number, pointers: readonly Pointer[], skeletons: readonly Skeleton[]): readonly BubblesEvent[] {
    const { floaters, season, setup } = this;
    this.events = [];
    if (!setup.attendance?.isEmpty) this.time += seconds;
    if (this.season !== season && !this.isOver) this.events.push({ type: 'season' });
    const people = Math.max(setup.players, skeletons.length);
    for (this.owed += seconds * STUFF[season].perSecond * (1 + CROWD.more * (people - 1)); this.owed >= 1; this.owed--)
      if (floaters.length < MOST_FLOATERS) this.release(skeletons, -0.08);
    for (const floater of floaters) floater.move(seconds, skeletons);
    for (const skeleton of skeletons) {
      const pile = floaters.filter(({ perch }) => perch?.id === skeleton.id);
      for (const floater of floaters) if (floater.land(skeleton, pile)) this.events.push({ type: 'land', floater });
    }
    const touches = this.touches.step(seconds, pointers, skeletons);
    retain(floaters, (floater) => floater.y < 1.1 && !this.pops(floater, touches));
    return this.events;
  }

  targets(): Target[] {
    return this.floaters
      .filter(({ y }) => y > 0 && y < 1)
      .map(({ id, x, y, radius, season }) => ({ id, kind: 'bubble', face: season, x, y, radius }));
  }

  stats(): Stat[] {
    return [
      { label: 'bubbles.stat.popped', value: this.scores.reduce((sum, pops) => sum + pops) },
      { label: 'bubbles.stat.batted', value: this.bats },
    ];
  }

  private release(skeletons: readonly Skeleton[], y: number): void {
    const { random, field, isGentle } = this.setup;
    const { radius, fall } = STUFF[this.season];
    const over = skeletons.length > 0 && random.chance(CROWD.aimed) ? random.pick(skeletons) : undefined;
    const x = over ? over.x + (random.between(-1.3, 1.3) * over.torso) / field.width : random.between(0.06, 0.94);
    const size = random.between(...radius) * (isGentle ? GENTLE.radius : 1);
    const speed = fall * random.between(0.8, 1.25) * (isGentle ? GENTLE.fall : 1);
    this.floaters.push(new Floater(this.ids++, this.season, clamp(x, 0.04, 0.96), y, size, speed, field));
  }

  /** A hand pops it, once it has had its bats. A swinging arm only bats it. */
  private pops(floater: Floater, touches: readonly Touch[]): boolean {
    const { field, players } = this.setup;
    if (floater.y < 0 || floater.rest > 0) return false;
    const meeting = touches.filter((touch) => isTouching(field, touch, floater.before(touch.age), floater.radius));
    const hand = meeting.find(({ part }) => part === 'hand');
    if (hand && (hand.isPress || floater.bats >= STUFF[floater.season].bats)) {
      this.scores[toucherOf(hand, laneAt(floater.x, players), players)]++;
      this.events.push({ type: 'pop', floater });
      return true;
    }
    const batter = hand ?? meeting.find(({ part, velocity }) => part === 'arm' && norm(velocity.x, velocity.y) > SWING);
    if (batter) {
      floater.bat(batter);
      this.bats++;
      this.events.push({ type: 'bat', floater });
    }
    return false;
  }
}
