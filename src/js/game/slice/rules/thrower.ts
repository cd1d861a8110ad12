import { lerp, type StagePoint } from '../../../core/math';
import { gap, type Setup } from '../../rules/rules';
import {
  flightTime,
  FRUITS,
  LAUNCH_Y,
  placeOnArc,
  POWERS,
  type Arc,
  type Cargo,
  type Flyer,
  type Power,
} from './flyer';
import { BOMB_CLEARANCE, FIRST_BOMB_AT, MODES, POWER_UP_EVERY, RADIUS, THROWS } from './tuning';

const TRIES = 12;
const SHOWER_GAP = 0.24;
/** A throw that finds no safe arc waits this long; a bomb is left out instead. */
const RETRY_GAP = 0.15;

/** Decides what is thrown, when and where. Two players get the same throws, mirrored. */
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
    const { startHeat, rampSeconds } = MODES[this.setup.mode];
    // Past 1 it keeps rising a little, so that a classic round ends for anyone.
    return lerp(gentle, hard, Math.min(1.5, startHeat + this.time / rampSeconds));
  }

  private fruit(): Cargo {
    return { kind: 'fruit', fruit: this.setup.random.pick(FRUITS) };
  }

  private planWave(): void {
    const { random, mode, players } = this.setup;
    const rules = MODES[mode];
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
    const spacing = count >= 3 && random.chance(0.55) ? 0.05 : 0.42;
    cargoes.forEach((cargo, index) => this.queue.push({ at: this.time + index * spacing, cargo }));
    this.nextWaveAt = this.time + cargoes.length * spacing + this.graded(THROWS.secondsBetweenWaves);
  }

  private launch(cargo: Cargo, lanes: readonly number[]): boolean {
    const spin = this.setup.random.between(-2.2, 2.2);
    for (let attempt = 0; attempt < TRIES; attempt++) {
      const arc = this.randomArc();
      const arcs = lanes.map((lane) => (lane === 0 ? arc : { ...arc, startX: 1 - arc.startX, vx: -arc.vx }));
      if (!arcs.every((each) => this.isSafe(cargo, each))) continue;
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

  /** An arc that stays inside the first lane, and peaks below the scores. */
  private randomArc(): Arc {
    const { random, players, field } = this.setup;
    const laneWidth = 1 / players;
    const margin = Math.min(0.45 * laneWidth, Math.max(0.15 * laneWidth, (1.3 * RADIUS.fruit) / field.width));
    const gravity = this.graded(THROWS.gravity);
    const vy = -Math.sqrt(2 * gravity * (LAUNCH_Y - random.between(0.2, 0.42)));
    const startX = random.between(margin, laneWidth - margin);
    const endX = lerp(startX, random.between(margin, laneWidth - margin), 0.65);
    return { startX, vx: ((endX - startX) * gravity) / (-2 * vy), vy, gravity };
  }

  private isSafe(cargo: Cargo, arc: Arc): boolean {
    const here: StagePoint = { x: 0, y: 0 };
    const there: StagePoint = { x: 0, y: 0 };
    return this.flyers.every((other) => {
      if ((other.kind === 'bomb') === (cargo.kind === 'bomb')) return true;
      const together = Math.min(flightTime(arc), flightTime(other.arc) - other.age);
      for (let ahead = 0; ahead < together; ahead += 0.02) {
        const apart = gap(
          this.setup.field,
          placeOnArc(arc, ahead, here),
          placeOnArc(other.arc, other.age + ahead, there),
        );
        if (apart < RADIUS.bomb + RADIUS.fruit + BOMB_CLEARANCE) return false;
      }
      return true;
    });
  }
}
