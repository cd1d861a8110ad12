import { Container, Sprite } from 'pixi.js';
import { easeOut, lerp, ramp } from '../../core/math';
import type { ViewContext } from '../../game-kit/contract';
import { ART, pawTexture, PICTURE } from './art';
import type { DucksRules } from './rules/ducks';
import { DOG_TIME, GRASS_Y, INTRO_TIME } from './rules/tuning';

/** Units. */
const SIZE = 0.27;
const LEAP_AT = INTRO_TIME - 0.9;

/** Sniffs along the grass and leaps in; then pops up to show the catch, or to giggle. */
export class Dog {
  private readonly walker: Sprite;
  private readonly bust = new Container();
  private readonly face: Sprite;
  private readonly paws: Sprite[];
  private readonly catches: Sprite[];

  constructor(private readonly scene: ViewContext) {
    this.walker = new Sprite({ texture: scene.texture(ART.dog), anchor: { x: 0.5, y: 0.6 } });
    this.face = new Sprite({ texture: scene.texture(ART.dogFace), anchor: 0.5 });
    this.paws = [-1, 1].map(() => new Sprite({ texture: pawTexture(), anchor: { x: 0.5, y: 0.2 } }));
    this.catches = [-1, 1].map(
      (side) =>
        new Sprite({
          texture: scene.texture(ART.duck),
          anchor: 0.5,
          x: side * 185,
          y: -95,
          scale: { x: -side * 0.62, y: 0.62 },
        }),
    );
    this.bust.addChild(this.face, ...this.catches, ...this.paws);
    scene.layer.addChild(this.walker, this.bust);
  }

  draw({ phase, phaseTime, turnHits }: DucksRules): void {
    this.walker.visible = phase === 'intro';
    this.bust.visible = phase === 'dog';
    if (phase === 'intro') this.sniff(phaseTime);
    if (phase === 'dog') this.popUp(phaseTime, turnHits);
  }

  private sniff(time: number): void {
    const { width, height, unit } = this.scene.viewport;
    const { walker } = this;
    const leap = ramp(time, LEAP_AT, INTRO_TIME);
    // It trots in fits, and puts its nose down whenever it slows.
    const stride = Math.min(time, LEAP_AT) / LEAP_AT;
    const x = lerp(-0.1, 0.42, stride + 0.07 * Math.sin(stride * 4 * Math.PI)) + 0.16 * leap;
    const nose = (1 - Math.cos(stride * 4 * Math.PI)) / 2;
    const lift = leap > 0 ? 1.5 * leap * (1 - leap) - 0.32 * leap ** 2 : 0.012 * Math.abs(Math.sin(time * 11));
    walker.position.set(x * width, GRASS_Y * height - (0.2 * SIZE + lift) * unit);
    walker.rotation = leap > 0 ? lerp(-0.7, 0.9, leap) : nose * (0.3 + 0.04 * Math.sin(time * 30));
    walker.scale.set((-SIZE * unit) / PICTURE, (SIZE * unit) / PICTURE);
  }

  private popUp(time: number, hits: number): void {
    const { width, height, unit } = this.scene.viewport;
    const risen = easeOut(Math.min(ramp(time, 0, 0.35), ramp(time, DOG_TIME, DOG_TIME - 0.3)));
    const giggle = hits === 0 ? Math.sin(time * 26) : 0;
    this.bust.scale.set((SIZE * unit) / PICTURE);
    this.bust.position.set(
      width / 2,
      lerp(height + SIZE * unit, GRASS_Y * height - 0.3 * SIZE * unit, risen) + giggle * 0.008 * unit,
    );
    this.face.rotation = hits === 0 ? 0.16 + 0.05 * giggle : 0.06 * Math.sin(time * 7);
    for (let index = 0; index < 2; index++) {
      const side = 2 * index - 1;
      const isHolding = index < hits;
      this.catches[index].visible = isHolding;
      this.catches[index].rotation = 0.14 * Math.sin(time * 8 + index);
      this.paws[index].visible = isHolding || hits === 0;
      this.paws[index].position.set(side * (isHolding ? 180 : 36), isHolding ? -20 : 72);
      this.paws[index].rotation = side * (isHolding ? 0.25 : -0.5);
    }
  }
}
