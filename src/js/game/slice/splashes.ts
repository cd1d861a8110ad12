import { Sprite } from 'pixi.js';
import { easeOut, lerp, ramp, TAU, type StagePoint } from '../../core/math';
import { Random } from '../../core/random';
import { once } from '../../engine/paint';
import type { ViewContext } from '../../game-kit/contract';
import { Stamps, stencil } from '../../engine/kit/stamps';

const SHAPES = 3;
/** Of the square that holds an outline. */
const SIDE = 192;
/** Units, seconds, and screen heights a second. */
const SIZE = 0.4;
const LIFE = 2.6;
const SLIDE = 0.012;
const MOST = 7;

/** A blot with streaks that end in drops, longest along the cut. All of it winds one way, so no part cuts a hole. */
const blot = once((shape: number) => {
  const random = new Random(shape);
  const dot = (x: number, y: number, radius: number): string =>
    `M${x - radius} ${y}a${radius} ${radius} 0 0 1 ${2 * radius} 0a${radius} ${radius} 0 0 1 ${-2 * radius} 0`;
  const path = new Path2D(dot(0, 0, 27));
  for (let degrees = 0; degrees < 360; degrees += random.between(17, 37)) {
    const reach = random.between(0.6, 1) * lerp(52, 76, Math.cos((degrees * TAU) / 360) ** 2);
    const drop = random.between(3.5, 7.5);
    const streak = `M16-15Q30 0 ${reach} ${-drop / 2}v${drop}Q30 0 16 15Z${dot(reach, 0, drop)}`;
    const stray = random.chance(0.6) ? dot(reach + 14, random.between(-6, 6), drop / 2) : '';
    path.addPath(new Path2D(streak + stray), new DOMMatrix().rotate(degrees));
  }
  return stencil(path, SIDE);
});

class Splash extends Sprite {
  readonly place: StagePoint = { x: 0, y: 0 };
  outline = new Path2D();
  age = 0;
}

/** Juice that hits the glass, slides a little and fades. */
export class Splashes {
  private readonly stamps = new Stamps(() => new Splash({ anchor: 0.5 }));
  private readonly pool = this.stamps.pool;

  constructor(private readonly scene: ViewContext) {
    scene.layer.addChild(this.stamps);
  }

  add({ x, y }: StagePoint, tint: number, rotation: number): void {
    const showing = this.pool.items.filter(({ visible }) => visible).sort((a, b) => b.age - a.age);
    if (showing.length >= MOST * this.scene.particles.density) showing[0].visible = false;
    const splash = Object.assign(this.pool.take(), blot(Math.floor(Math.random() * SHAPES)), {
      tint,
      rotation,
      age: 0,
    });
    Object.assign(splash.place, { x, y });
  }

  draw(seconds: number): void {
    const { viewport } = this.scene;
    for (const splash of this.pool.items) {
      if (!splash.visible) continue;
      splash.age += seconds;
      splash.place.y += SLIDE * seconds;
      splash.position.set(splash.place.x * viewport.width, splash.place.y * viewport.height);
      splash.setSize(SIZE * viewport.unit * lerp(0.4, 1, easeOut(ramp(splash.age, 0, 0.12))));
      splash.alpha = lerp(0.85, 0.55, ramp(splash.age, 0.1, 0.5)) * ramp(splash.age, LIFE, 0.35 * LIFE);
      splash.visible = splash.age < LIFE;
    }
  }
}
