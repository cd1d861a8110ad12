import { lerp } from '../../../core/math';
import { laneOf, type Setup } from '../../../game-kit/rules/rules';
import { inLane, keepsClear, randomArc, typicalFlight } from './arcs';
import { FRUITS, LAUNCH_Y, POWERS, type Cargo, type Flyer, type Power } from './flyer';
import { FIRST_BOMB_AT, GENTLE, POWER_UP_EVERY, RED_ROUND_FRUITS, rulesFor, THROWS } from './tuning';

const TRIES = 12;
const SHOWER_GAP = 0.24;
/** A throw that finds no safe arc waits this long; a bomb is left out instead. */
const RETRY_GAP = 0.15;

/** Decides what is thrown, and when. Every player gets the same throws. */
export class Thrower {
  private time = 0;
  private nextWaveAt = 0;
  private nextShowerAt = 0;
  private nextPowerAt = POWER_UP_EVERY * 0.6;
  private waves = 0;
  private nextId = 1;
  private powers: Power[] = [];
  private readonly queue: { at: number; cargo: Cargo }[] = [];

  constructor(
    private readonly setup: Setup,
    private readonly flyers: Flyer[],
  ) {}

  /** Adds what is due to `flyers`. A shower is a stream of fruit without bombs. */
  step(seconds: number, lanes: readonly number[], isShower: boolean): void {
    this.time += seconds;
    // A player who clears the sky does not wait for more.
    if (!this.flyers.some(isWorthCutting)) this.nextWaveAt = Math.min(this.nextWaveAt, this.time);
    if (isShower && this.time >= this.nextShowerAt) {
      this.nextShowerAt = this.time + SHOWER_GAP * this.setup.players;
      this.launch(this.fruit(), lanes);
    } else if (!isShower && this.time >= this.nextWaveAt && this.queue.length === 0) this.planWave();
    if (this.queue.length === 0 || this.queue[0].at > this.time) return;
    const { cargo } = this.queue[0];
    if (cargo.kind === 'bomb' && isShower) this.queue.shift();
    else if (this.launch(cargo, lanes) || cargo.kind === 'bomb') this.queue.shift();
    else this.queue[0].at = this.time + RETRY_GAP;
  }

  private graded([gentle, hard]: readonly [number, number]): number {
    const { startHeat, rampSeconds } = rulesFor(this.setup);
    // Past 1 it keeps rising a little, so that a classic round ends for anyone.
    return lerp(gentle, hard, Math.min(1.5, startHeat + this.time / rampSeconds));
  }

  private get gravity(): number {
    return this.graded(THROWS.gravity) * (this.setup.isGentle ? GENTLE.gravity : 1);
  }

  private fruit(): Cargo {
    return { kind: 'fruit', fruit: this.setup.random.pick(this.setup.twist ? RED_ROUND_FRUITS : FRUITS) };
  }

  private planWave(): void {
    const { random, players } = this.setup;
    const rules = rulesFor(this.setup);
    const isFirst = this.waves++ === 0;
    const count = Math.round(
      (this.graded(THROWS.fruitPerWave) + (isFirst ? 0 : random.between(-0.5, 0.7))) / Math.sqrt(players),
    );
    const cargoes = Array.from({ length: Math.max(1, count) }, () => this.fruit());
    const mayBomb = rules.bomb !== 'none' && this.time > FIRST_BOMB_AT * (1 - 2 * rules.startHeat);
    if (mayBomb && random.chance(this.graded(THROWS.bombChance)))
      cargoes.splice(Math.floor(random.between(0, 2)), 0, { kind: 'bomb' });
    if (rules.hasPowerUps && this.time >= this.nextPowerAt) {
      this.nextPowerAt += POWER_UP_EVERY;
      if (this.powers.length === 0) this.powers = random.shuffled(POWERS);
      cargoes.push({ kind: 'powerup', power: this.powers.splice(0, 1)[0] });
    }
    // A volley rises together and invites a combo; otherwise they come one by one.
    const spacing = count >= 3 && random.chance(0.55) ? 0.07 : 0.36;
    cargoes.forEach((cargo, index) => this.queue.push({ at: this.time + index * spacing, cargo }));
    this.nextWaveAt = this.time + cargoes.length * spacing + this.graded(THROWS.waveGap) * typicalFlight(this.gravity);
  }

  private launch(cargo: Cargo, lanes: readonly number[]): boolean {
    const spin = this.setup.random.between(-2.2, 2.2);
    for (let attempt = 0; attempt < TRIES; attempt++) {
      const arc = randomArc(this.setup, this.gravity);
      const arcs = lanes.map((lane) => inLane(arc, laneOf(this.setup, lane), this.setup.players));
      if (!arcs.every((each) => keepsClear(this.setup.field, cargo, each, this.flyers))) continue;
      arcs.forEach((each, index) =>
        this.flyers.push({
          ...cargo,
          id: this.nextId++,
          lane: lanes[index],
          arc: each,
          age: 0,
          spin,
          x: each.startX,
          y: LAUNCH_Y,
        }),
      );
      return true;
    }
    return false;
  }
}

function isWorthCutting({ kind }: Flyer): boolean {
  return kind !== 'bomb';
}
