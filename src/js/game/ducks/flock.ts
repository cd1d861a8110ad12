import { Container, Sprite } from 'pixi.js';
import { clamp, ramp } from '../../core/math';
import { glow } from '../../engine/paint';
import type { ViewContext } from '../../game-kit/contract';
import { Pool } from '../../engine/kit/pool';
import { TWINKLE } from '../../engine/kit/sprays';
import { ART, PICTURE, WING_SHOULDER, wingTexture } from './art';
import type { Duck } from './rules/duck';
import type { Breed } from './rules/tuning';

const GOLD = 0xffcf30;
/** What tells each breed from a mallard: a tint, or a picture with its place and scale on the duck's own. */
const LOOKS: Record<Breed, { tint?: number; badge?: [string, number, number, number] }> = {
  mallard: {},
  duckling: { tint: 0xfff08a },
  darter: { tint: 0xffb0c8, badge: [ART.bolt, 110, -50, 0.45] },
  diver: { tint: 0xa8e4ff, badge: [ART.mask, -48, -78, 0.5] },
  helmet: { badge: [ART.helmet, -42, -100, 0.5] },
  golden: { tint: GOLD },
};
const FLAPS_PER_SECOND = { flying: 3.4, leaving: 6 };

/** A duck that faces left, between its two wings. */
class DuckSprite extends Container {
  readonly wings = [0, 1].map(() => new Sprite({ texture: wingTexture(), anchor: WING_SHOULDER }));
  readonly halo = new Sprite({ texture: glow(0xffffff), anchor: 0.5, scale: 2.9 });

  readonly badge = new Sprite({ anchor: 0.5 });

  constructor(scene: ViewContext) {
    super();
    const [far, near] = this.wings;
    far.position.set(-22, 14);
    far.tint = 0xc4b6dc;
    near.position.set(-8, 30);
    this.addChild(
      this.halo,
      far,
      new Sprite({ texture: scene.texture(ART.duck), anchor: { x: 0.5, y: 0.55 } }),
      near,
      this.badge,
    );
  }
}

export class Flock {
  private readonly pool: Pool<DuckSprite>;

  constructor(private readonly scene: ViewContext) {
    this.pool = new Pool(scene.layer.addChild(new Container()), () => new DuckSprite(scene));
  }

  draw(ducks: readonly Duck[], seconds: number): void {
    const { width, height, unit } = this.scene.viewport;
    this.pool.freeAll();
    for (const { state, stateTime, heading, x, y, id, isAirborne, breed, hasHelmet, radius } of ducks) {
      if (state === 'gone') continue;
      const sprite = this.pool.take();
      const facing = Math.cos(heading) > 0 ? -1 : 1;
      const flap = isAirborne
        ? Math.sin(id + stateTime * 2 * Math.PI * FLAPS_PER_SECOND[state === 'leaving' ? 'leaving' : 'flying'])
        : 1;
      const start = state === 'startled' ? 1 + 0.3 * (1 - ramp(stateTime, 0, 0.25)) : 1;
      const size = (2.15 * radius * unit * start) / PICTURE;
      // It narrows as it heads up or down, so a turn reads as banking rather than as a flip.
      sprite.scale.set(size * facing * (isAirborne ? clamp(0.55 + 1.5 * Math.abs(Math.cos(heading)), 0, 1) : 1), size);
      sprite.position.set(x * width, y * height + flap * 0.006 * unit);
      const [{ tint = 0xffffff, badge }, isGolden] = [LOOKS[breed], breed === 'golden'];
      sprite.tint = tint;
      sprite.badge.visible = badge !== undefined && (hasHelmet || breed !== 'helmet');
      if (badge) {
        sprite.badge.texture = this.scene.texture(badge[0]);
        sprite.badge.position.set(badge[1], badge[2]);
        sprite.badge.scale.set(badge[3]);
      }
      sprite.halo.visible = isGolden;
      if (isGolden) this.scene.particles.emit(TWINKLE, sprite, 16 * seconds, GOLD);
      if (state === 'falling') sprite.rotation = facing * stateTime * 11;
      else sprite.rotation = isAirborne ? -facing * 0.45 * Math.sin(heading) : 0.18 * Math.sin(stateTime * 60);
      // A wing passes quickly through level, where it would be only a line.
      const lift = Math.sign(flap) * Math.abs(flap) ** 0.45;
      sprite.wings[0].scale.set(0.95, 0.2 + 0.9 * lift);
      sprite.wings[0].rotation = -0.3;
      sprite.wings[1].scale.set(1.2, 0.1 + 1.05 * lift);
    }
  }
}
