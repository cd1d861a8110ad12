import { Container, Sprite, type Texture } from 'pixi.js';
import { easeOut, lerp, type ScreenPoint } from '../../core/math';
import type { Viewport } from '../../core/viewport';
import { Pool } from './pool';

const LIFE_SECONDS = 0.3;
/** Flares that come within `together` seconds are one flash; the next waits, so there are under three a second. */
const FLASH = { together: 0.15, every: 0.34 };

class Flare extends Sprite {
  age = 0;
  fullScale = 1;
}

/** Brief lights that swell and fade: a slash, a blast, a shot. */
export class Flares {
  private readonly pool: Pool<Flare>;

  private sinceFlash = Infinity;

  constructor(private readonly scene: { layer: Container; viewport: Viewport; isCalm(): boolean }) {
    this.pool = new Pool(scene.layer.addChild(new Container()), () => new Flare({ anchor: 0.5 }));
  }

  /** `size` is in units. */
  light(texture: Texture, at: ScreenPoint, size: number, rotation = 0): void {
    if (this.sinceFlash >= FLASH.every) this.sinceFlash = 0;
    if (this.sinceFlash > FLASH.together || this.scene.isCalm()) return;
    const fullScale = (size * this.scene.viewport.unit) / texture.width;
    Object.assign(this.pool.take(), { texture, rotation, fullScale, age: 0 }).position.copyFrom(at);
  }

  draw(seconds: number): void {
    this.sinceFlash += seconds;
    for (const flare of this.pool.items) {
      const share = (flare.age += seconds) / LIFE_SECONDS;
      flare.visible = share < 1;
      if (!flare.visible) continue;
      flare.alpha = 1 - share * share;
      flare.scale.set(flare.fullScale * lerp(0.4, 1, easeOut(share)));
    }
  }
}
