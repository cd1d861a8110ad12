import { Container, Sprite } from 'pixi.js';
import { lerp } from '../../core/math';
import { colourOf } from '../../core/players';
import type { Pointer } from '../../input/pointer';
import type { ViewContext } from '../../game-kit/contract';
import { Pool } from '../../engine/kit/pool';
import { ringTexture, sightTexture } from './art';
import type { DucksRules } from './rules/ducks';

/** Units. */
const SIZE = 0.15;

/** A sight on each pointer, and a ring that closes on the duck it is kept on. */
export class Sights {
  private readonly pool: Pool<Sprite>;

  constructor(private readonly scene: ViewContext) {
    this.pool = new Pool(scene.layer.addChild(new Container()), () => new Sprite({ anchor: 0.5 }));
  }

  draw({ ducks, rests, scores }: Pick<DucksRules, 'ducks' | 'rests' | 'scores'>, pointers: readonly Pointer[]): void {
    const { width, height, unit } = this.scene.viewport;
    this.pool.freeAll();
    for (const duck of ducks) {
      const progress = duck.isAirborne ? rests.progress(duck) : 0;
      if (progress === 0) continue;
      const ring = this.pool.take();
      ring.texture = ringTexture();
      ring.tint = 0xffffff;
      ring.position.set(duck.x * width, duck.y * height);
      ring.setSize(lerp(2.4, 0.9, progress) * SIZE * unit);
    }
    for (const { x, y, player } of pointers) {
      const sight = this.pool.take();
      sight.texture = sightTexture();
      sight.position.set(x * width, y * height);
      sight.setSize(SIZE * unit);
      sight.tint = player !== undefined && scores.length > 1 ? colourOf(player) : 0xffffff;
    }
  }
}
