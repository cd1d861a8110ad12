import { Container, Sprite, type Texture } from 'pixi.js';
import { norm, type StagePoint } from '../../core/math';
import type { Viewport } from '../../core/viewport';

/** Pictures that are laid out afresh on each frame, each over the one before. Sizes are in units. */
export class Sprites {
  private readonly layer: Container<Sprite>;
  private readonly viewport: Viewport;
  private used = 0;

  constructor(scene: { layer: Container; viewport: Viewport }) {
    this.layer = scene.layer.addChild(new Container<Sprite>());
    this.viewport = scene.viewport;
  }

  clear(): void {
    for (const sprite of this.layer.children) sprite.visible = false;
    this.used = 0;
  }

  /** By its middle and its width. */
  put(texture: Texture, { x, y }: StagePoint, size: number, alpha = 1, rotation = 0): Sprite {
    const { width, height, unit } = this.viewport;
    const sprite = this.layer.children[this.used++] ?? this.layer.addChild(new Sprite({ anchor: 0.5 }));
    sprite.texture = texture;
    sprite.visible = alpha > 0 && size > 0;
    sprite.alpha = alpha;
    sprite.rotation = rotation;
    sprite.position.set(x * width, y * height);
    sprite.scale.set((size * unit) / texture.width);
    return sprite;
  }

  /** Stretched between two places. */
  bar(texture: Texture, from: StagePoint, to: StagePoint, thickness: number, alpha = 1): void {
    const { field, unit } = this.viewport;
    const [across, down] = [(to.x - from.x) * field.width, (to.y - from.y) * field.height];
    const middle = { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 };
    const sprite = this.put(texture, middle, norm(across, down) + thickness, alpha, Math.atan2(down, across));
    sprite.scale.y = (thickness * unit) / texture.height;
  }
}
