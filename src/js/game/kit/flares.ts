import { Container, Sprite, type Texture } from 'pixi.js';
import { easeOut, lerp, type ScreenPoint } from '../../core/math';
import type { Scene } from '../game';
import { Pool } from './pool';

const LIFE_SECONDS = 0.3;

class Flare extends Sprite {
  age = 0;
  fullScale = 1;
}

/** Brief lights that swell and fade: a slash, a blast, a shot. */
export class Flares {
  private readonly pool: Pool<Flare>;

  constructor(private readonly scene: Scene) {
    this.pool = new Pool(scene.layer.addChild(new Container()), () => new Flare({ anchor: 0.5 }));
  }

  /** `size` is in units. */
  light(texture: Texture, at: ScreenPoint, size: number, rotation = 0): void {
    const fullScale = (size * this.scene.viewport.unit) / texture.width;
    Object.assign(this.pool.take(), { texture, rotation, fullScale, age: 0 }).position.copyFrom(at);
  }

  draw(seconds: number): void {
    for (const flare of this.pool.items) {
      const share = (flare.age += seconds) / LIFE_SECONDS;
      flare.visible = share < 1;
      if (!flare.visible) continue;
      flare.alpha = 1 - share * share;
      flare.scale.set(flare.fullScale * lerp(0.4, 1, easeOut(share)));
    }
  }
}
