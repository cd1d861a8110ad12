import { Container, MeshSimple, Sprite, Texture } from 'pixi.js';
import { easeOut, lerp, norm, ramp } from '../../core/math';
import type { Scene } from '../game';
import { Pool } from '../kit/pool';
import { cutFace, FRUIT_ART } from './art';
import type { Flyer, Fruit } from './rules/flyer';
import { RADIUS } from './rules/tuning';

/** A half's outline in fractions of the picture, with the cut along y = 0. It reaches past the leaves. */
const OUTLINE = [-0.7, 0, 0.7, 0, 0.7, 0.7, -0.7, 0.7];
/** Units a second, and screen heights a second squared. */
const PARTING_SPEED = 0.24;
const GRAVITY = 1.7;

/** How many units wide a fruit's picture is drawn, so that every body comes out the same size. */
export function pictureSize(fruit: Fruit): number {
  const [, , halfWidth, halfHeight] = FRUIT_ART[fruit].body;
  return RADIUS.fruit / Math.sqrt(halfWidth * halfHeight);
}

/** One side of a cut fruit: the picture on one side of the cut, and the face that the cut opened. */
class Half extends Container {
  readonly flight = { x: 0, y: 0, vx: 0, vy: 0, spin: 0, age: 0, size: 0, chord: 0 };
  readonly skin = new MeshSimple({
    texture: Texture.EMPTY,
    vertices: Float32Array.from(OUTLINE),
    uvs: new Float32Array(OUTLINE.length),
    indices: Uint32Array.of(0, 1, 2, 0, 2, 3),
  });
  readonly face = new Sprite({ anchor: 0.5 });

  constructor() {
    super();
    this.addChild(this.skin, this.face);
  }
}

export class Halves {
  private readonly pool: Pool<Half>;

  constructor(private readonly scene: Scene) {
    this.pool = new Pool(scene.layer.addChild(new Container()), () => new Half());
  }

  split(flyer: Flyer, fruit: Fruit, angle: number): void {
    const { field } = this.scene.viewport;
    const { url, body } = FRUIT_ART[fruit];
    for (const direction of [angle, angle + Math.PI]) {
      const half = this.pool.take();
      // The cut's direction within the picture, which has been spinning.
      const cos = Math.cos(direction - flyer.spin * flyer.age);
      const sin = Math.sin(direction - flyer.spin * flyer.age);
      const uvs = half.skin.geometry.getBuffer('aUV');
      for (let at = 0; at < OUTLINE.length; at += 2) {
        uvs.data[at] = body[0] + OUTLINE[at] * cos - OUTLINE[at + 1] * sin;
        uvs.data[at + 1] = body[1] + OUTLINE[at] * sin + OUTLINE[at + 1] * cos;
      }
      uvs.update();
      half.skin.texture = this.scene.texture(url);
      half.face.texture = cutFace(fruit);
      half.rotation = direction;
      Object.assign(half.flight, {
        x: flyer.x,
        y: flyer.y,
        vx: flyer.arc.vx + ((Math.cos(angle) * 0.4 - Math.sin(direction)) * PARTING_SPEED) / field.width,
        vy:
          0.4 * (flyer.arc.vy + flyer.arc.gravity * flyer.age) -
          0.15 +
          (Math.cos(direction) * PARTING_SPEED) / field.height,
        spin: (direction === angle ? 1 : -1) * lerp(0.8, 2.4, Math.random()),
        age: 0,
        size: pictureSize(fruit),
        chord: 2 / norm(cos / body[2], sin / body[3]),
      });
    }
  }

  draw(seconds: number): void {
    const { width, height, unit } = this.scene.viewport;
    for (const half of this.pool.items) {
      if (!half.visible) continue;
      const { flight } = half;
      flight.age += seconds;
      flight.x += flight.vx * seconds;
      flight.y += (flight.vy += GRAVITY * seconds) * seconds;
      half.position.set(flight.x * width, flight.y * height);
      half.rotation += flight.spin * seconds;
      half.scale.set(flight.size * unit);
      // The face turns towards the player as the halves part.
      half.face.setSize(flight.chord, flight.chord * lerp(0.1, 0.58, easeOut(ramp(flight.age, 0, 0.35))));
      half.visible = flight.y < 1.2;
    }
  }
}
