import type { Texture } from 'pixi.js';
import { clamp } from '../../core/math';
import { TWINKLE } from '../../engine/kit/sprays';
import { Sprites } from '../../engine/kit/sprites';
import type { Spray } from '../../engine/particles/particles';
import type { Pointer } from '../../input/pointer';
import type { Lesson, ViewContext, View } from '../../game-kit/contract';
import { ART, balloonTexture, bubbleTexture, RAINBOW, snowTexture } from './art';
import type { BubblesEvent, BubblesRules } from './rules/bubbles';
import type { Floater } from './rules/floater';
import type { Season } from './rules/tuning';
import { BUBBLE_SOUNDS, SCALE } from './sounds';

const LESSON: Lesson = { id: 'bubbles-pop', text: 'bubbles.pop', picture: ART.foam };
const POPS_TO_LEARN = 5;
const BITS: Spray = { shape: 'flake', size: [0.02, 0.04], speed: [0.25, 0.7], life: [0.4, 0.8], gravity: 0.7, drag: 3 };
const REMAINS: Record<Season, Spray> = {
  bubbles: { ...BITS, shape: 'ring', size: [0.012, 0.03], gravity: 0.2 },
  balloons: { ...BITS, speed: [0.5, 1.2] },
  leaves: BITS,
  snow: TWINKLE,
};

/** It shows no words, not even the points. */
export class BubblesView implements View<BubblesEvent> {
  private readonly sprites: Sprites;
  private pops = 0;

  constructor(
    private readonly rules: BubblesRules,
    private readonly scene: ViewContext,
  ) {
    this.sprites = new Sprites(scene);
  }

  draw(_: number, __: readonly Pointer[], ahead: number): void {
    const { sprites, scene } = this;
    sprites.clear();
    for (const floater of this.rules.floaters) {
      const { id, season, radius, velocity, perch, age } = floater;
      const sway = scene.isCalm() ? 0 : Math.sin(1.7 * (perch?.since ?? age) + id);
      const rotation = { bubbles: 0, balloons: clamp(velocity.x, -0.6, 0.6), leaves: id + sway, snow: id + sway / 2 }[
        season
      ];
      const sprite = sprites.put(this.textureOf(floater), floater.before(-ahead), 2.15 * radius, 1, rotation);
      if (season === 'bubbles' && !scene.isCalm()) sprite.scale.y *= 1 + 0.04 * Math.sin(5 * age + id);
    }
    scene.lessons.teach(LESSON);
  }

  show(event: BubblesEvent): void {
    const { speaker, particles, viewport, lessons } = this.scene;
    if (event.type === 'season') return speaker.play(BUBBLE_SOUNDS.turn);
    const { floater } = event;
    // The higher up the screen, the higher the note.
    const pitch = SCALE[Math.round(clamp(1 - floater.y, 0, 1) * (SCALE.length - 1))];
    if (event.type !== 'land') speaker.play(BUBBLE_SOUNDS[event.type], pitch, floater);
    if (event.type !== 'pop') return;
    particles.emit(REMAINS[floater.season], viewport.toScreen(floater), 9, colourOf(floater));
    if (++this.pops >= POPS_TO_LEARN) lessons.learn(LESSON);
  }

  private textureOf(floater: Floater): Texture {
    const { season, id } = floater;
    if (season === 'leaves') return this.scene.texture(id % 3 ? ART.maple : ART.leaves);
    return season === 'snow'
      ? snowTexture()
      : (season === 'bubbles' ? bubbleTexture : balloonTexture)(colourOf(floater));
  }
}

function colourOf({ season, id }: Floater): number {
  return season === 'snow' ? 0xffffff : RAINBOW[id % (season === 'leaves' ? 3 : RAINBOW.length)];
}
