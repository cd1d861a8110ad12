import { Container, Sprite } from 'pixi.js';
import type { Scene } from '../game';
import { ART, GRASS, grassTexture } from './art';
import { GRASS_Y } from './rules/tuning';

/** Picture, place across the screen, size in units, and how deep its foot stands in the grass, from 0 to 1. */
const TREES = [
  [ART.tree, 0.045, 0.42, 0.55],
  [ART.pine, 0.15, 0.26, 0.4],
  [ART.pine, 0.955, 0.44, 0.6],
] as const;
const FLOWERS = [
  [ART.tulip, 0.09, 0.085, 0.85],
  [ART.blossom, 0.2, 0.07, 0.6],
  [ART.blossom, 0.8, 0.08, 0.9],
  [ART.tulip, 0.9, 0.07, 0.6],
] as const;
/** Enough for the widest monitors. */
const STRIPS = 5;

/** The strip of countryside along the bottom of the player's room. */
export class Meadow {
  readonly back = new Container();
  readonly front = new Container();
  private readonly laidOutFor = { width: 0, height: 0 };

  constructor(private readonly scene: Scene) {
    for (const [url] of TREES) this.back.addChild(this.plant(url));
    for (let strip = 0; strip < STRIPS; strip++) this.front.addChild(new Sprite(grassTexture()));
    for (const [url] of FLOWERS) this.front.addChild(this.plant(url));
  }

  draw(): void {
    const { width, height, unit } = this.scene.viewport;
    if (width === this.laidOutFor.width && height === this.laidOutFor.height) return;
    Object.assign(this.laidOutFor, { width, height });
    const top = (GRASS_Y - 0.04) * height;
    // A little past the screen's edges, which a shake would otherwise bare.
    const scale = (1.01 * height - top) / GRASS.height;
    this.front.children.slice(0, STRIPS).forEach((strip, index) => {
      strip.scale.set(scale);
      strip.position.set(index * GRASS.width * scale - 0.01 * width, top);
    });
    const plants = [...this.back.children, ...this.front.children.slice(STRIPS)];
    [...TREES, ...FLOWERS].forEach(([, x, size, depth], index) => {
      plants[index].setSize(size * unit);
      plants[index].position.set(x * width, top + depth * (height - top));
    });
  }

  private plant(url: string): Sprite {
    return new Sprite({ texture: this.scene.texture(url), anchor: { x: 0.5, y: 0.95 } });
  }
}
