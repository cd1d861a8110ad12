import { Container, Sprite } from 'pixi.js';
import { easeOut, lerp, ramp, TAU, type StagePoint } from '../../core/math';
import { Random } from '../../core/random';
import { disc, once, paint } from '../../trail/paint';
import type { Scene } from '../game';
import { Pool } from '../kit/pool';

const SHAPES = 3;
/** Units, seconds, and screen heights a second. */
const SIZE = 0.4;
const LIFE = 2.6;
const SLIDE = 0.012;
const MOST = 7;

/** White, to be tinted: a blot, with streaks that end in drops, longest along the cut. */
const splashTexture = once((shape: number) =>
  paint(192, 192, (context) => {
    const random = new Random(shape);
    context.translate(96, 96);
    disc(context, 0, 0, 27, '#fff');
    for (let angle = 0; angle < TAU; angle += random.between(0.3, 0.65)) {
      const reach = random.between(0.6, 1) * lerp(52, 76, Math.cos(angle) ** 2);
      const drop = random.between(3.5, 7.5);
      context.save();
      context.rotate(angle);
      context.fill(new Path2D(`M16-15Q30 0 ${reach} ${-drop / 2}v${drop}Q30 0 16 15Z`));
      disc(context, reach, 0, drop, '#fff');
      if (random.chance(0.6)) disc(context, reach + 14, random.between(-6, 6), drop / 2, '#fff');
      context.restore();
    }
  }),
);

class Splash extends Sprite {
  readonly place: StagePoint = { x: 0, y: 0 };
  age = 0;
}

/** Juice that hits the glass, slides a little and fades. */
export class Splashes {
  private readonly pool: Pool<Splash>;

  constructor(private readonly scene: Scene) {
    this.pool = new Pool(scene.layer.addChild(new Container()), () => new Splash({ anchor: 0.5 }));
  }

  add({ x, y }: StagePoint, tint: number, rotation: number): void {
    const showing = this.pool.items.filter(({ visible }) => visible).sort((a, b) => b.age - a.age);
    if (showing.length >= MOST * this.scene.particles.density) showing[0].visible = false;
    const texture = splashTexture(Math.floor(Math.random() * SHAPES));
    Object.assign(Object.assign(this.pool.take(), { texture, tint, rotation, age: 0 }).place, { x, y });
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
