import type { Abilities } from '../../../core/abilities';
import { clamp, lerp, settle } from '../../../core/math';
import { DEGREE } from '../../../game-kit/rules/posture';
import type { Setup } from '../../../game-kit/rules/rules';
import type { Pointer } from '../../../input/pointer';
import type { Skeleton } from '../../../input/skeleton';
import { LENS, type Layout } from './layout';
import { RACK, type Moment, type Pin } from './pin-action';
import { Roll, type Delivery } from './roll';
import { PINS } from './score-sheet';
import { FlickReader, SwingReader } from './swing';
import { AIM, BODY_AIM, FUNNEL, HOOK, LANE, POCKET, WAIT, WOBBLE } from './tuning';

const BY_REMOTE = { power: 0.6, hook: 0 };
const MOST_TRAVEL = LANE.headPin + LENS.near - LENS.atPins;

/** One lane: the pins that stand on it, the aim of whoever is to bowl, and the ball that is on its way. */
export class Lane {
  standing: readonly Pin[] = RACK;
  roll: Roll | undefined;
  /** Metres from the middle. */
  aim = 0;
  /** Seconds since the pins were set. */
  readyFor = 0;
  private time = 0;
  private flicks = new FlickReader();
  private swings = new Map<number, SwingReader>();
  /** Who aims, since when, and where they stand for the middle of the lane, in units. */
  private aimer: { id: number; since: number; middle: number } | undefined;

  constructor(
    private readonly setup: Setup,
    readonly layout: Layout,
  ) {}

  get now(): Moment {
    return this.roll?.now ?? { ball: { x: this.aim, z: 0 }, pins: [...this.standing] };
  }

  setPins(pins: readonly Pin[]): void {
    [this.standing, this.roll, this.readyFor, this.layout.travel] = [pins, undefined, 0, 0];
    [this.flicks, this.swings] = [new FlickReader(), new Map()];
  }

  /** Any of the `bowlers` may swing, and the first aims. Returns whether a ball has been sent. */
  step(
    seconds: number,
    pointers: readonly Pointer[],
    bowlers: readonly Skeleton[],
    { ease, span }: Abilities,
  ): boolean {
    const { roll, setup, layout } = this;
    this.time += seconds;
    if (roll) {
      roll.step(seconds, !setup.twist);
      // It sets off gently, and comes to rest before the pins.
      const { z } = roll.now.ball;
      layout.travel = MOST_TRAVEL * Math.sin((Math.PI / 2) * Math.min(1, z / LANE.headPin)) ** 2;
      layout.travel = Math.min(layout.travel, z + 1);
      return false;
    }
    this.readyFor += seconds;
    const delivery =
      (bowlers.length > 0 ? this.byBody(seconds, bowlers, span) : undefined) ??
      this.byPointers(pointers, bowlers.length === 0);
    if (!delivery || this.readyFor < WAIT.ready) return false;
    const drift =
      setup.random.between(-WOBBLE, WOBBLE) + (this.standing.length === PINS ? funnel(delivery, FUNNEL.near[ease]) : 0);
    this.roll = new Roll(delivery, this.standing, drift, Boolean(setup.isGentle));
    return true;
  }

  private byBody(seconds: number, bowlers: readonly Skeleton[], span: number): Delivery | undefined {
    const { field } = this.setup;
    const [{ id, x, torso, stance }] = bowlers;
    // Someone seated cannot step, so their lean counts twice.
    const place = x * field.width + (stance.isSeated ? torso * Math.sin(stance.lean * DEGREE) : 0);
    if (this.aimer?.id !== id) this.aimer = { id, since: this.time, middle: place };
    const { aimer } = this;
    const widest = (AIM.widest / BODY_AIM.perTorso) * torso;
    aimer.middle =
      this.time - aimer.since < BODY_AIM.settling ? place : clamp(aimer.middle, place - widest, place + widest);
    this.aim = lerp(this.aim, ((place - aimer.middle) / torso) * BODY_AIM.perTorso, settle(seconds, BODY_AIM.easing));
    return bowlers
      .map((bowler) => {
        const reader = this.swings.get(bowler.id) ?? new SwingReader();
        this.swings.set(bowler.id, reader);
        return reader.read(bowler, field, this.time, this.aim, span);
      })
      .find(Boolean);
  }

  /** While someone bowls by body, their arm's own pointer must not flick. */
  private byPointers(pointers: readonly Pointer[], mayFlick: boolean): Delivery | undefined {
    for (const { nudge } of pointers) {
      if (nudge === 'up') return { ...BY_REMOTE, x: this.aim };
      if (nudge) this.aimAt(this.aim + AIM.nudge * (Number(nudge === 'right') - Number(nudge === 'left')));
    }
    if (!mayFlick) return undefined;
    const flick = this.flicks.read(pointers, this.setup.field, this.time, this.aim);
    const moving = pointers.find(({ stroke: { from, to } }) => from.x !== to.x || from.y !== to.y);
    if (flick === false && moving) this.aimAt(this.layout.acrossAt(moving));
    return typeof flick === 'boolean' ? undefined : flick;
  }

  private aimAt(x: number): void {
    this.aim = clamp(x, -AIM.widest, AIM.widest);
  }
}

function funnel({ x, hook }: Delivery, near: number): number {
  const arrival = x + hook * HOOK.aside;
  const miss = Math.sign(arrival) * POCKET - arrival;
  return FUNNEL.share * miss * Math.exp(-((miss / near) ** 2));
}
