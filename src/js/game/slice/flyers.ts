import { Container, Sprite } from 'pixi.js';
import type { ScreenPoint, StagePoint } from '../../core/math';
import { glow } from '../../engine/paint';
import type { Spray } from '../../engine/particles/particles';
import type { ViewContext } from '../../game-kit/contract';
import { Pool } from '../../engine/kit/pool';
import { TWINKLE } from '../../engine/kit/sprays';
import { BOMB, FRUIT_ART, POWER_ART } from './art';
import { pictureSize } from './halves';
import { placeOnArc, type Flyer } from './rules/flyer';
import { RADIUS } from './rules/tuning';

const FUSE: Spray = {
  shape: 'spark',
  size: [0.02, 0.05],
  speed: [0.1, 0.45],
  life: [0.15, 0.4],
  gravity: 0.3,
  drag: 2,
};
/** The bomb's ball and the tip of its fuse, in fractions of its picture. */
const BALL = { x: 0.47, y: 0.56, radius: 0.385 };
const FUSE_TIP = { angle: -0.88, reach: 0.52 };

/** Whole fruit, bombs and power-ups in the air. */
export class Flyers {
  private readonly halos: Pool<Sprite>;
  private readonly bodies: Pool<Sprite>;
  private readonly place: StagePoint = { x: 0, y: 0 };
  private readonly fuse: ScreenPoint = { x: 0, y: 0 };

  constructor(
    private readonly scene: ViewContext,
    private readonly size: number,
  ) {
    this.halos = new Pool(scene.layer.addChild(new Container()), () => new Sprite({ anchor: 0.5 }));
    this.bodies = new Pool(scene.layer.addChild(new Container()), () => new Sprite());
  }

  draw(flyers: readonly Flyer[], seconds: number, ahead: number): void {
    const { viewport, particles } = this.scene;
    this.halos.freeAll();
    this.bodies.freeAll();
    for (const flyer of flyers) {
      const age = flyer.age + ahead;
      const body = this.bodies.take();
      placeOnArc(flyer.arc, age, this.place);
      body.position.set(this.place.x * viewport.width, this.place.y * viewport.height);
      body.rotation = flyer.spin * age;
      if (flyer.kind === 'fruit') {
        const art = FRUIT_ART[flyer.fruit];
        this.dress(body, art.url, art.body[0], art.body[1], pictureSize(flyer.fruit));
      } else if (flyer.kind === 'powerup') {
        const art = POWER_ART[flyer.power];
        body.rotation = 0.25 * Math.sin(age * 5);
        this.dress(body, art.url, 0.5, 0.5, 2.1 * RADIUS.powerup);
        this.shine(body, art.colour, age);
        particles.emit(TWINKLE, body, 14 * seconds, art.colour);
      } else {
        const size = RADIUS.bomb / BALL.radius;
        this.dress(body, BOMB, BALL.x, BALL.y, size);
        // A dark bomb would vanish in a dark room.
        this.shine(body, 0xff2a3c, age);
        this.fuse.x = body.x + Math.cos(body.rotation + FUSE_TIP.angle) * FUSE_TIP.reach * body.width;
        this.fuse.y = body.y + Math.sin(body.rotation + FUSE_TIP.angle) * FUSE_TIP.reach * body.width;
        particles.emit(FUSE, this.fuse, 60 * seconds, Math.random() < 0.5 ? 0xffe27a : 0xff9526);
      }
    }
  }

  private dress(body: Sprite, url: string, anchorX: number, anchorY: number, size: number): void {
    body.texture = this.scene.texture(url);
    body.anchor.set(anchorX, anchorY);
    body.setSize(this.size * size * this.scene.viewport.unit);
  }

  private shine(body: Sprite, colour: number, age: number): void {
    const halo = this.halos.take();
    halo.texture = glow(colour);
    halo.position.copyFrom(body.position);
    halo.setSize((0.26 + 0.015 * Math.sin(age * 9)) * this.scene.viewport.unit);
  }
}
