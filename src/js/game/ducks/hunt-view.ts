import type { Pointer } from '../../input/pointer';
import { glow } from '../../engine/paint';
import type { Spray } from '../../engine/particles/particles';
import { formatGain } from '../../words/say';
import type { ViewContext, View } from '../../game-kit/contract';
import { Flares } from '../../engine/kit/flares';
import { TWINKLE } from '../../engine/kit/sprays';
import { ringTexture } from './art';
import { Flock } from './flock';
import type { FlockEvent, FlockRules } from './rules/flock-rules';
import { Sights } from './sights';
import { DUCK_SOUNDS } from './sounds';

const FEATHERS: Spray = {
  shape: 'flake',
  size: [0.03, 0.06],
  speed: [0.2, 0.8],
  life: [0.8, 1.5],
  gravity: 0.45,
  drag: 3.5,
};

/** Ducks, sights and shots: all of a party round, and the heart of the full game. */
export class HuntView implements View<FlockEvent> {
  private readonly flock: Flock;
  private readonly flares: Flares;
  private readonly sights: Sights;

  constructor(
    private readonly rules: Pick<FlockRules, 'ducks' | 'rests' | 'scores'>,
    private readonly scene: ViewContext,
  ) {
    this.flock = new Flock(scene);
    this.flares = new Flares(scene);
    this.sights = new Sights(scene);
  }

  draw(seconds: number, pointers: readonly Pointer[]): void {
    this.flock.draw(this.rules.ducks, seconds);
    this.flares.draw(seconds);
    this.sights.draw(this.rules, pointers);
  }

  show({ at, hit, knocked, points }: FlockEvent): void {
    const { hud, speaker, particles, viewport } = this.scene;
    const where = viewport.toScreen(hit ?? at);
    this.flares.light(glow(0xfff6c8), where, 0.16);
    this.flares.light(ringTexture(), where, 0.3);
    this.scene.shake(0.006);
    speaker.play(DUCK_SOUNDS.shot, 0, at);
    if (knocked) {
      particles.emit(TWINKLE, where, 12, 0xffffff);
      speaker.play(DUCK_SOUNDS.clang, 0, knocked);
    }
    if (!hit) return;
    particles.emit(FEATHERS, where, 12, 0xffffff);
    particles.emit(FEATHERS, where, 5, 0x7cc45a);
    particles.emit(TWINKLE, where, 10, 0xffe066);
    hud.float(formatGain(points), hit, hit.breed === 'mallard' ? 'good' : 'great');
    speaker.play(DUCK_SOUNDS.tumble, 0, hit);
  }
}
