import { Container, Sprite, type Texture } from 'pixi.js';
import { easeOut, lerp, norm, ramp, TAU } from '../../core/math';
import { once, paint, trimmed } from '../../engine/paint';
import type { ViewContext } from '../../game-kit/contract';
import { Pool } from '../../engine/kit/pool';
import { cutFace, FRUIT_ART } from './art';
import type { Flyer, Fruit } from './rules/flyer';
import { RADIUS } from './rules/tuning';

/** A half's picture, in pixels, has the cut along its top edge. It takes in `reach` sides of the fruit's, leaves and all. */
const HALF = { width: 280, height: 140, reach: 1.4 };
/** Cuts are rounded to this many directions, so that few pictures are needed. The fruit's spin hides the rounding. */
const DIRECTIONS = 8;
/** Units a second, and screen heights a second squared. */
const PARTING_SPEED = 0.24;
const GRAVITY = 1.7;

/** How many units wide a fruit's picture is drawn, so that every body comes out the same size. */
export function pictureSize(fruit: Fruit): number {
  const [, , halfWidth, halfHeight] = FRUIT_ART[fruit].body;
  return RADIUS.fruit / Math.sqrt(halfWidth * halfHeight);
}

const halvesOf = once((picture: Texture) => {
  const made: Texture[] = [];
  return (step: number, [centreX, centreY]: readonly number[]): Texture =>
    (made[step] ??= trimmed(
      paint(HALF.width, HALF.height, (context) => {
        const side = HALF.width / HALF.reach;
        context.translate(HALF.width / 2, 0);
        context.rotate((-step * TAU) / DIRECTIONS);
        context.drawImage(picture.source.resource as CanvasImageSource, -centreX * side, -centreY * side, side, side);
      }),
    ));
});

/** One side of a cut fruit: the picture on one side of the cut, and the face that the cut opened. */
class Half extends Container {
  readonly flight = { x: 0, y: 0, vx: 0, vy: 0, spin: 0, age: 0, size: 0, chord: 0 };
  readonly skin = new Sprite({ anchor: { x: 0.5, y: 0 } });
  readonly face = new Sprite({ anchor: 0.5 });

  constructor() {
    super();
    this.addChild(this.skin, this.face);
  }
}

export class Halves {
  private readonly pool: Pool<Half>;

  constructor(
    private readonly scene: ViewContext,
    private readonly size: number,
  ) {
    this.pool = new Pool(scene.layer.addChild(new Container()), () => new Half());
  }

  split(flyer: Flyer, fruit: Fruit, angle: number): void {
    const { field } = this.scene.viewport;
    const { url, body } = FRUIT_ART[fruit];
    for (const direction of [angle, angle + Math.PI]) {
      const half = this.pool.take();
      // The cut's direction within the picture, which has been spinning.
      const step = Math.round(((direction - flyer.spin * flyer.age) / TAU) * DIRECTIONS) & (DIRECTIONS - 1);
      const [cos, sin] = [Math.cos((step * TAU) / DIRECTIONS), Math.sin((step * TAU) / DIRECTIONS)];
      half.skin.texture = halvesOf(this.scene.texture(url))(step, body);
      half.skin.setSize(HALF.reach, HALF.reach / 2);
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
        size: this.size * pictureSize(fruit),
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
