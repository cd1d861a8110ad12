import { Container } from 'pixi.js';
import type { StagePoint } from '../core/math';
import type { Viewport } from '../core/viewport';
import { artTexture, hasArt } from '../engine/art';
import { Sprites } from '../engine/kit/sprites';
import type { Particles } from '../engine/particles/particles';
import { DOLL_FLOOR, drawDoll } from '../game-kit/doll/doll';
import { MASCOT } from '../game-kit/doll/mascot';
import { cheering, presenting } from '../game-kit/doll/moods';
import { DEGREE, jointsOf, type BodyPoint } from '../game-kit/rules/posture';
import { beside } from '../game-kit/rules/rules';
import { CAPE, type Worn } from './avatars/wardrobe';

export type MascotRole = 'host' | 'cheer' | 'cheerByPodium' | 'model';

/** By role, on a wide screen and an upright one: its place across the screen, its floor, and its torso in units. */
// prettier-ignore
const PLACES: Record<MascotRole, [number, number, number][]> = {
  host: [[0.1, 0.86, 0.115], [0.5, 0.95, 0.1]],
  cheer: [[0.055, 0.97, 0.062], [0.5, 0.98, 0.036]],
  cheerByPodium: [[0.425, 0.96, 0.055], [0.5, 0.98, 0.036]],
  model: [[0.5, 0.69, 0.13], [0.5, 0.33, 0.085]],
};
/** Its head is larger than a person's by this factor, and its middle so many torsos higher. */
const HEAD = { size: 1.5, up: 0.12 };

/** The mascot outside a round. It wears what the first player does, so that a reward shows without a camera too. */
export class Mascot {
  readonly view = new Container();
  /** Without one it is not there. */
  role: MascotRole | undefined;
  worn: Worn = {};
  private readonly sprites: Sprites;
  private time = 0;

  constructor(
    private readonly viewport: Viewport,
    private readonly particles: Particles,
  ) {
    this.sprites = new Sprites({ layer: this.view, viewport });
  }

  draw(seconds: number): void {
    const { role, sprites, viewport, worn } = this;
    sprites.clear();
    if (!role || !hasArt(MASCOT.head)) return;
    const time = (this.time += seconds);
    const [x, floor, torso] = PLACES[role][Number(viewport.height >= viewport.width)];
    const place = { ...beside(viewport.field, { x, y: floor }, 0, -DOLL_FLOOR * torso), torso };
    const attitude = role === 'host' || role === 'model' ? presenting(time) : cheering(time);
    const { neck, head, sides } = jointsOf(attitude);
    const at = (point: BodyPoint, up = 0): StagePoint =>
      beside(viewport.field, place, point.x * torso, (point.y - up - (attitude.hop ?? 0)) * torso);

    if (worn.cape && hasArt(worn.cape.picture))
      sprites.put(
        artTexture(worn.cape.picture),
        at(neck, -CAPE.top - CAPE.length / 2),
        1.1 * CAPE.width * torso,
        1,
        0.06 * Math.sin(5 * time),
      );
    drawDoll(sprites, { viewport, texture: artTexture }, MASCOT, place, attitude);
    if (worn.hat?.fit && hasArt(worn.hat.picture)) {
      const { width, up } = worn.hat.fit;
      const tilt = (attitude.lean + (attitude.headTilt ?? 0)) * DEGREE;
      sprites.put(artTexture(worn.hat.picture), at(head, HEAD.up + HEAD.size * up), HEAD.size * width * torso, 1, tilt);
    }
    const { spray, colours = [] } = worn.trail ?? {};
    if (spray)
      sides.forEach(({ hand }, side) =>
        this.particles.emit(spray, viewport.toScreen(at(hand)), 12 * seconds, colours[side]),
      );
  }
}
