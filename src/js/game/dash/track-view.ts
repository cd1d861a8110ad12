import type { Texture } from 'pixi.js';
import { ramp, type StagePoint } from '../../core/math';
import { flatTexture } from '../../engine/kit/cartoon';
import { Sprites } from '../../engine/kit/sprites';
import type { ViewContext } from '../../game-kit/contract';
import { ART, boughTexture, logTexture, rampTexture, signTexture, WORLD_ART } from './art';
import type { DashRules, Obstacle, Thing } from './rules/dash';
import { halfLane, project, scaleAt } from './rules/layout';
import { CONTACT, FLIGHT } from './rules/tuning';
import { VERGE } from './scenery';

/** Lengths of track between two of each, and how many there are. */
const SLEEPERS = { apart: 0.4, count: 14 };
const PROPS = { apart: 0.75, count: 9 };
/** The scales over which a thing that has passed fades away. */
const PASSED = [1.35, 1.02] as const;

/** All that rushes towards the screen, from the furthest to the nearest. Sizes are in half lanes. */
export class TrackView {
  private readonly sprites: Sprites;

  constructor(
    private readonly rules: DashRules,
    private readonly scene: ViewContext,
  ) {
    this.sprites = new Sprites(scene);
  }

  draw(ahead: number): void {
    const { rules, scene } = this;
    const [time, world] = [rules.time + ahead, rules.track.worldAt(rules.time)];
    // With less motion the roadside stands still, and only what must be dodged comes closer.
    const distance = scene.isCalm() ? 0 : rules.distance + rules.speed * ahead;
    this.sprites.clear();
    if (!scene.isCalm()) this.drawSleepers(distance);
    if (!scene.hasPicture()) this.drawProps(distance, world);
    for (const thing of [...rules.things].sort((a, b) => b.dueAt - a.dueAt)) {
      const scale = rules.scaleOf(thing, time);
      const alpha = ramp(thing.dueAt - time, FLIGHT, FLIGHT - 0.4) * ramp(scale, ...PASSED);
      if (thing.kind !== 'coin') this.drawObstacle(thing, world, scale, alpha);
      else if (thing.outcome !== 'won') this.drawCoin(thing, scale, alpha, time);
    }
  }

  /** Stands a picture on the road, or `up` above it. */
  private stand(texture: Texture, scale: number, across: number, width: number, alpha: number, up = 0): void {
    const middle = this.place(scale, across, up + (width * texture.height) / texture.width / 2);
    this.sprites.put(texture, middle, width * scale * this.half, alpha);
  }

  private get half(): number {
    return halfLane(this.scene.viewport.field, this.rules.scores.length);
  }

  private place(scale: number, across: number, up = 0): StagePoint {
    return project(this.scene.viewport.field, this.rules.scores.length, scale, across, up);
  }

  private drawSleepers(distance: number): void {
    const width = 2 * (this.rules.scores.length + VERGE) * this.half;
    for (let index = 0; index < SLEEPERS.count; index++) {
      const scale = scaleAt((index + 0.6) * SLEEPERS.apart - (distance % SLEEPERS.apart));
      const sleeper = this.sprites.put(
        flatTexture(0x1a1038),
        this.place(scale, 0),
        width * scale,
        0.16 * ramp(scale, 0.14, 0.4),
      );
      sleeper.height = 0.018 * scale * scale * this.scene.viewport.height;
    }
  }

  private drawProps(distance: number, world: number): void {
    const [{ props }, first] = [WORLD_ART[world], Math.floor(distance / PROPS.apart)];
    for (let index = first + PROPS.count; index > first - 1; index--) {
      const away = index * PROPS.apart - distance;
      const alpha =
        ramp(away, (PROPS.count - 1) * PROPS.apart, (PROPS.count - 2) * PROPS.apart) * ramp(away, -0.45, -0.2);
      for (const side of [-1, 1]) {
        const which = (index * 3 + side + 2) % props.length;
        // The golden ratio scatters them evenly, and the same way each time.
        const [scatter, size] = [(index * 0.618 + 0.3 * side + 1) % 1, (which % 2 ? 0.3 : 0.48) / this.half];
        const across = side * (this.rules.scores.length + 0.3 + size * (0.5 + 1.4 * scatter));
        this.stand(this.scene.texture(props[which]), scaleAt(away), across, size, alpha, -0.05 * size);
      }
    }
  }

  private drawObstacle({ kind, face, player }: Obstacle, world: number, scale: number, alpha: number): void {
    const middle = this.rules.middleOf(player);
    const way = Number(face === 'right') - Number(face === 'left');
    const block = this.scene.texture(WORLD_ART[world].block);
    if (kind === 'ramp') this.stand(rampTexture(), scale, middle, 1.7, alpha);
    else if (kind === 'fork') this.drawIsland(middle, world, scale, alpha);
    else if (face === 'jump') this.stand(logTexture(world), scale, middle, 2, alpha);
    else if (face === 'duck') this.stand(boughTexture(world), scale, middle, 2, alpha);
    else {
      this.stand(block, scale, middle - 0.55 * way, 1.05, alpha, -0.1);
      this.stand(block, scale, middle - 0.12 * way, 0.7, alpha, -0.08);
    }
    const up = face === 'duck' ? 1.75 : kind === 'fork' ? 1.3 : 0.85;
    this.stand(
      signTexture(face),
      scale,
      middle + (kind === 'fork' ? 0.5 : -0.4) * way,
      0.7,
      alpha * ramp(scale, 0.9, 0.6),
      up,
    );
  }

  /** A row of trees parts the lane in two. */
  private drawIsland(middle: number, world: number, scale: number, alpha: number): void {
    for (const behind of [3, 2, 1.2, 0.5, 0]) {
      const own = scaleAt(1 / scale - 1 + behind);
      this.stand(this.scene.texture(WORLD_ART[world].props[0]), own, middle, 1.1, alpha, -0.05);
    }
  }

  private drawCoin(
    { player, side, isPrize, dueAt }: Thing & { kind: 'coin' },
    scale: number,
    alpha: number,
    time: number,
  ): void {
    const spin = this.scene.isCalm() ? 1 : 0.35 + 0.65 * Math.abs(Math.cos(4 * (time - dueAt - CONTACT)));
    const at = this.place(scale, this.rules.middleOf(player) + 0.72 * side, isPrize && side === 0 ? 1.9 : 0.75);
    this.sprites.put(this.scene.texture(ART.coin), at, 0.42 * scale * this.half, alpha).scale.x *= spin;
  }
}
