import { Container, Particle, ParticleContainer } from 'pixi.js';
import { lerp, TAU, type ScreenPoint } from '../../core/math';
import type { Viewport } from '../../core/viewport';
import { CELL, SHAPES, shapeTexture, type Shape } from './shapes';

const POOL_SIZE = 420;

/** How a kind of particle looks and moves. Lengths are in units, times in seconds. */
export interface Spray {
  shape: Shape;
  size: [number, number];
  speed: [number, number];
  life: [number, number];
  gravity: number;
  /** How fast it loses speed, per second. */
  drag: number;
  /** Radians either side of the given direction; all round if left out. */
  spread?: number;
}

class Spark extends Particle {
  vx = 0;
  vy = 0;
  spin = 0;
  age = 0;
  life = 1;
  size = 1;
  gravity = 0;
  drag = 0;
}

const between = ([low, high]: [number, number]): number => lerp(low, high, Math.random());

/** Sparks, juice, smoke and feathers, from one pool. */
export class Particles {
  readonly view = new Container();
  /** The share of the particles asked for that are made; lowered on a busy machine. */
  density = 1;
  /** How fast their time runs. */
  pace = 1;
  /** One for each shape: Pixi's 2D renderer misplaces a tinted particle that is a frame of a shared texture. */
  private readonly layers = SHAPES.map(
    (shape) =>
      new ParticleContainer({
        texture: shapeTexture(shape),
        dynamicProperties: { position: true, rotation: true, vertex: true, color: true },
      }),
  );
  private readonly spare = Array.from(
    { length: POOL_SIZE },
    () => new Spark({ texture: shapeTexture('spark'), anchorX: 0.5, anchorY: 0.5 }),
  );

  constructor(private readonly viewport: Viewport) {
    this.view.addChild(...this.layers);
  }

  /** A fraction of a particle is a chance of one, so that a steady stream can ask on every frame. */
  emit(spray: Spray, at: ScreenPoint, count: number, colour: number, direction = 0): void {
    const { unit } = this.viewport;
    for (let left = Math.floor(count * this.density + Math.random()); left > 0; left--) {
      const mote = this.spare.pop();
      if (!mote) return;
      const angle = direction + (Math.random() * 2 - 1) * (spray.spread ?? Math.PI);
      const speed = between(spray.speed) * unit;
      mote.texture = shapeTexture(spray.shape);
      mote.tint = colour;
      mote.x = at.x;
      mote.y = at.y;
      mote.vx = Math.cos(angle) * speed;
      mote.vy = Math.sin(angle) * speed;
      mote.rotation = Math.random() * TAU;
      mote.spin = Math.random() * 10 - 5;
      mote.age = 0;
      mote.life = between(spray.life);
      mote.size = mote.scaleX = mote.scaleY = (between(spray.size) * unit) / CELL;
      mote.gravity = spray.gravity * unit;
      mote.drag = spray.drag;
      this.layers[SHAPES.indexOf(spray.shape)].particleChildren.push(mote);
    }
  }

  update(seconds: number): void {
    for (const layer of this.layers) {
      this.move(layer.particleChildren as Spark[], seconds * this.pace);
      layer.visible = layer.particleChildren.length > 0;
      layer.update();
    }
  }

  private move(live: Spark[], seconds: number): void {
    for (let index = live.length - 1; index >= 0; index--) {
      const mote = live[index];
      const left = 1 - (mote.age += seconds) / mote.life;
      if (left <= 0) {
        live[index] = live[live.length - 1];
        live.pop();
        this.spare.push(mote);
        continue;
      }
      const kept = Math.max(0, 1 - mote.drag * seconds);
      mote.x += (mote.vx *= kept) * seconds;
      mote.y += (mote.vy = mote.vy * kept + mote.gravity * seconds) * seconds;
      mote.rotation += mote.spin * seconds;
      mote.scaleX = mote.scaleY = mote.size * (0.35 + 0.65 * left);
      mote.alpha = Math.min(1, left * 2.5);
    }
  }
}
