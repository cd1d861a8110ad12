import { el, setText } from '../../core/dom';
import type { Pointer } from '../../input/pointer';
import { glow } from '../../trail/paint';
import type { Spray } from '../../trail/particles';
import { Flares } from '../kit/flares';
import type { Lesson, Scene, View } from '../game';
import { SOUNDS } from '../../core/sounds';
import { Pips, type PipState } from '../kit/pips';
import { TWINKLE } from '../kit/sprays';
import { ART, ringTexture } from './art';
import { Dog } from './dog';
import { Flock } from './flock';
import type { DucksEvent, DucksRules, Slot } from './rules/ducks';
import { DUCKS_PER_ROUND, HIT_POINTS, HITS_TO_PASS, SHOTS } from './rules/tuning';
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
const PIP_BY_SLOT: Record<Slot, PipState> = { waiting: 'waiting', flying: 'active', hit: 'full', missed: 'spent' };
const SHOOT_LESSON: Lesson = {
  id: 'ducks-shoot',
  text: 'Stay on a duck {it} or {press}',
  mouse: 'Click or tap a duck {it}',
  keys: 'Steer to a duck {it} and press OK',
  picture: ART.duck,
};

const HITS_TO_LEARN = 2;

export class DucksView implements View<DucksEvent> {
  private readonly dog: Dog;
  private readonly flock: Flock;
  private readonly flares: Flares;
  private readonly sights: Sights;
  private readonly shots = new Pips(ART.target, SHOTS, 'shots left');
  private readonly tally = new Pips(ART.duck, DUCKS_PER_ROUND, `ducks hit, ${HITS_TO_PASS} to pass`);
  private readonly label = el('span');
  private hits = 0;

  constructor(
    private readonly rules: DucksRules,
    private readonly scene: Scene,
  ) {
    const { hud } = scene;
    this.dog = new Dog(scene);
    this.flock = new Flock(scene);
    this.flares = new Flares(scene);
    this.sights = new Sights(scene);
    this.tally.mark(HITS_TO_PASS);
    hud.corner(0).append(this.shots.element);
    hud.middle.append(el('div.gauge.tally', {}, this.tally.element, this.label));
  }

  draw(seconds: number, pointers: readonly Pointer[]): void {
    const { rules } = this;
    this.dog.draw(rules);
    this.flock.draw(rules.ducks);
    this.flares.draw(seconds);
    this.sights.draw(rules, pointers);
    this.scene.tutor.teach(rules.phase === 'hunt' ? SHOOT_LESSON : undefined);
  }

  show(event: DucksEvent): void {
    const { hud, speaker } = this.scene;
    this.shots.count(this.rules.shots);
    this.tally.show(this.rules.slots.map((slot) => PIP_BY_SLOT[slot]));
    switch (event.type) {
      case 'round':
        setText(this.label, `Round ${event.round} · ${HITS_TO_PASS} to pass`);
        hud.banner(`Round ${event.round}`, `Hit ${HITS_TO_PASS} of ${DUCKS_PER_ROUND}`);
        return speaker.play(DUCK_SOUNDS.bark);
      case 'release':
        return speaker.play(DUCK_SOUNDS.quack);
      case 'shot':
        return this.shot(event);
      case 'flyAway':
        hud.float('Flying away!', { x: 0.5, y: 0.35 }, 'bad');
        return speaker.play(DUCK_SOUNDS.quack, 4);
      case 'dog':
        if (event.hits === 0) hud.float('Hee hee!', { x: 0.5, y: 0.58 });
        return speaker.play(event.hits === 0 ? DUCK_SOUNDS.giggle : SOUNDS.reward, 2 * event.hits);
      case 'tally': {
        const verdict = { next: 'Round cleared!', won: 'All rounds cleared!', failed: 'Game over' }[event.verdict];
        if (event.bonus > 0) hud.banner('Perfect!', `Bonus +${event.bonus}`);
        else hud.banner(verdict, `${event.hits} of ${DUCKS_PER_ROUND}`);
        return speaker.play(event.verdict === 'failed' ? SOUNDS.letDown : SOUNDS.go);
      }
    }
  }

  private shot({ at, hit }: DucksEvent & { type: 'shot' }): void {
    const { hud, speaker, particles, viewport, tutor } = this.scene;
    const where = viewport.toScreen(hit ?? at);
    this.flares.light(glow(0xfff6c8), where, 0.16);
    this.flares.light(ringTexture(), where, 0.3);
    this.scene.shake(0.006);
    speaker.play(DUCK_SOUNDS.shot);
    if (!hit) return;
    particles.emit(FEATHERS, where, 12, 0xffffff);
    particles.emit(FEATHERS, where, 5, 0x7cc45a);
    particles.emit(TWINKLE, where, 10, 0xffe066);
    hud.float(`+${HIT_POINTS}`, hit);
    speaker.play(DUCK_SOUNDS.tumble);
    if (++this.hits >= HITS_TO_LEARN) tutor.learn(SHOOT_LESSON);
  }
}
