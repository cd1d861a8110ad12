import { Bounds, Particle, ParticleContainer } from 'pixi.js';
import { lerp, TAU, type ScreenPoint } from '../core/math';
import type { Viewport } from '../core/viewport';
import { CELL, SHAPES, shapeTextures } from './textures';

const POOL_SIZE = 420;

/** How a kind of particle looks and moves. Lengths are in units, times in seconds. */
export interface Spray {
  shape: (typeof SHAPES)[number];
  size: [number, number];
  speed: [number, number];
  life: [number, number];
  gravity: number;
  /** How fast it loses speed, per second. */
  drag: number;
  /** Radians either side of the given direction; all round if left out. */
  spread?: number;
}

class Mote extends Particle {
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

/** Sparks, juice, smoke and feathers: one pool, one draw call. */
export class Particles {
  readonly view: ParticleContainer;
  /** The share of the particles asked for that are made; lowered on a busy machine. */
  density = 1;
  private readonly frames = shapeTextures();
  private readonly live: Mote[] = [];
  private readonly spare: Mote[];
  private readonly bounds = new Bounds();

  constructor(private readonly viewport: Viewport) {
    this.spare = Array.from(
      { length: POOL_SIZE },
      () => new Mote({ texture: this.frames[0], anchorX: 0.5, anchorY: 0.5 }),
    );
    this.view = new ParticleContainer({
      texture: this.frames[0],
      particles: this.live,
      dynamicProperties: { position: true, rotation: true, vertex: true, uvs: true, color: true },
    });
  }

  /** A fraction of a particle is a chance of one, so that a steady stream can ask on every frame. */
  emit(spray: Spray, at: ScreenPoint, count: number, colour: number, direction = 0): void {
    const { unit } = this.viewport;
    for (let left = Math.floor(count * this.density + Math.random()); left > 0; left--) {
      const mote = this.spare.pop();
      if (!mote) return;
      const angle = direction + (Math.random() * 2 - 1) * (spray.spread ?? Math.PI);
      const speed = between(spray.speed) * unit;
      mote.texture = this.frames[SHAPES.indexOf(spray.shape)];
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
      this.live.push(mote);
    }
  }

  update(seconds: number): void {
    const { live, bounds } = this;
    bounds.clear();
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
      const half = (mote.scaleX * CELL) / 2;
      bounds.addFrame(mote.x - half, mote.y - half, mote.x + half, mote.y + half);
    }
    this.view.visible = live.length > 0;
    // A ParticleContainer does not measure itself.
    this.view.boundsArea = bounds.rectangle;
    this.view.update();
  }
}
