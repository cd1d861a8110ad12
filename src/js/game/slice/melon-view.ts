import { Sprite } from 'pixi.js';
import { easeOut, lerp, ramp } from '../../core/math';
import { SOUNDS } from '../../core/sounds';
import { formatGain, say } from '../../words/say';
import type { ViewContext, View } from '../../game-kit/contract';
import { Flares } from '../../engine/kit/flares';
import { MELON, slashTexture } from './art';
import { HACKS_TO_BURST, type MelonEvent, type MelonRules } from './rules/melon';
import { SLICE_SOUNDS } from './sounds';
import { Splashes } from './splashes';
import { JET, JUICE } from './sprays';

const FLESH = 0xff4d6a;

export class MelonView implements View<MelonEvent> {
  private readonly splashes: Splashes;
  private readonly sprites: Sprite[];
  private readonly flares: Flares;

  constructor(
    private readonly rules: MelonRules,
    private readonly scene: ViewContext,
  ) {
    this.splashes = new Splashes(scene);
    this.sprites = rules.melons.map(() =>
      scene.layer.addChild(new Sprite({ texture: scene.texture(MELON), anchor: 0.5 })),
    );
    this.flares = new Flares(scene);
  }

  /** It swells as it nears bursting, and wobbles after each hack. */
  draw(seconds: number): void {
    const { viewport } = this.scene;
    this.rules.melons.forEach((melon, lane) => {
      const sprite = this.sprites[lane];
      const wobble =
        melon.since < 1 && !this.scene.isCalm() ? 0.12 * Math.exp(-7 * melon.since) * Math.cos(30 * melon.since) : 0;
      const grown = melon.hacks === 0 ? easeOut(ramp(melon.since, 0, 0.3)) : lerp(1, 1.2, melon.hacks / HACKS_TO_BURST);
      const side = 2.4 * this.rules.radius * viewport.unit * grown;
      viewport.toScreen(melon, sprite.position);
      sprite.setSize(side * (1 + wobble), side * (1 - wobble));
      sprite.rotation = wobble + 0.06 * melon.hacks;
    });
    this.splashes.draw(seconds);
    this.flares.draw(seconds);
  }

  show({ melon, angle, points, hasBurst }: MelonEvent): void {
    const { hud, speaker, particles, viewport } = this.scene;
    const at = viewport.toScreen(melon);
    this.flares.light(slashTexture(), at, 0.9, angle);
    particles.emit(JET, at, 14, FLESH, angle);
    speaker.play(SLICE_SOUNDS.cut, melon.hacks - 5, melon);
    const gain = formatGain(points);
    hud.float(hasBurst ? say('slice.splat', { points: gain }) : gain, melon, hasBurst ? 'great' : 'good');
    if (melon.hacks % 3 === 0) this.splashes.add(melon, FLESH, angle);
    if (!hasBurst) return;
    particles.emit({ ...JUICE, size: [0.03, 0.08], speed: [0.5, 1.8] }, at, 60, FLESH);
    this.scene.shake(0.015);
    speaker.play(SOUNDS.reward, 0, melon);
  }
}
