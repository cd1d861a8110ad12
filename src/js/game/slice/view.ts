import type { Pointer } from '../../input/pointer';
import { glow } from '../../engine/paint';
import type { Spray } from '../../engine/particles/particles';
import { Flares } from '../../engine/kit/flares';
import { announce } from '../../game-kit/announce';
import type { Lesson, ViewContext, View } from '../../game-kit/contract';
import { SOUNDS } from '../../core/sounds';
import { TWINKLE } from '../../engine/kit/sprays';
import { formatGain, say } from '../../words/say';
import { BOMB, FRUIT_ART, POWER_ART, slashTexture } from './art';
import { Flyers } from './flyers';
import { Gauges } from './gauges';
import { Halves } from './halves';
import type { Flyer } from './rules/flyer';
import type { SliceEvent, SliceRules } from './rules/slice';
import { SLOW_BEAT } from './rules/tuning';
import { SLICE_SOUNDS } from './sounds';
import { Splashes } from './splashes';
import { JET, JUICE } from './sprays';

const SMOKE: Spray = { shape: 'puff', size: [0.1, 0.22], speed: [0.15, 0.7], life: [0.5, 1.1], gravity: -0.2, drag: 3 };
const EMBERS: Spray = { ...TWINKLE, speed: [0.6, 2.2] };

const CUT_LESSON: Lesson = {
  id: 'slice-cut',
  text: 'slice.cut',
  mouse: 'slice.cutByMouse',
  keys: 'slice.cutByKeys',
  picture: FRUIT_ART.apple.url,
};
const BOMB_LESSON: Lesson = { id: 'slice-bomb', text: 'slice.bombs', picture: BOMB };
const CUTS_TO_LEARN = 2;

export class SliceView implements View<SliceEvent> {
  private readonly splashes: Splashes;
  private readonly halves: Halves;
  private readonly flyers: Flyers;
  private readonly flares: Flares;
  private readonly gauges: Gauges;
  private cuts = 0;
  /** A bomb has been in the air, and has not been hit. */
  private isDodging = false;

  constructor(
    private readonly rules: SliceRules,
    private readonly scene: ViewContext,
  ) {
    this.splashes = new Splashes(scene);
    this.halves = new Halves(scene, rules.size);
    this.flyers = new Flyers(scene, rules.size);
    this.flares = new Flares(scene);
    this.gauges = new Gauges(rules, scene.hud);
  }

  draw(seconds: number, _pointers: readonly Pointer[], ahead: number): void {
    const { rules } = this;
    this.flyers.draw(rules.flyers, seconds, ahead * rules.pace);
    this.scene.particles.pace = rules.beat > 0 ? rules.pace : 1;
    this.splashes.draw(seconds);
    this.halves.draw(seconds * rules.pace);
    this.flares.draw(seconds);
    this.gauges.draw();
    const hasBomb = rules.flyers.some(isBomb);
    if (this.isDodging && !hasBomb) this.scene.lessons.learn(BOMB_LESSON);
    this.isDodging = hasBomb;
    this.scene.lessons.teach(rules.phase === 'ending' ? undefined : hasBomb ? BOMB_LESSON : CUT_LESSON);
  }

  show(event: SliceEvent): void {
    const { hud, speaker, particles, viewport } = this.scene;
    switch (event.type) {
      case 'ready':
      case 'go':
      case 'out':
        return announce(event, this.scene);
      case 'cut':
        return this.cut(event);
      case 'combo':
        hud.float(say('slice.combo', { count: event.count, points: formatGain(event.points) }), event.at, 'great');
        particles.emit(TWINKLE, viewport.toScreen(event.at), 8 * event.count, 0xffe066);
        this.scene.shake(0.003 * event.count);
        return speaker.play(SOUNDS.reward, Math.min(event.count - 3, 7), event.at);
      case 'power':
        hud.float(say('slice.power', { power: say(`slice.${event.power}`) }), event.flyer, 'great');
        this.flares.light(glow(POWER_ART[event.power].colour), viewport.toScreen(event.flyer), 0.5);
        particles.emit(EMBERS, viewport.toScreen(event.flyer), 40, POWER_ART[event.power].colour);
        return speaker.play(SLICE_SOUNDS.power, 0, event.flyer);
      case 'bomb':
        return this.blast(event.flyer, event.cost);
      case 'dropped':
        hud.float(say('slice.missed'), { x: event.flyer.x, y: 0.9 }, 'bad');
        return speaker.play(SOUNDS.letDown, 0, event.flyer);
      case 'finale':
        hud.banner(say('slice.finale'));
        return speaker.play(SOUNDS.go, 2);
      case 'lastSeconds':
        return speaker.play(SOUNDS.tick, 10 - 2 * event.left);
      case 'end':
        return hud.banner(say(event.isTimeUp ? 'slice.time' : 'hud.gameOver'));
    }
  }

  private cut({ flyer, angle, points, streak }: SliceEvent & { type: 'cut' }): void {
    if (flyer.kind !== 'fruit') return;
    const { hud, speaker, particles, viewport, lessons } = this.scene;
    const at = viewport.toScreen(flyer);
    this.splashes.add(flyer, FRUIT_ART[flyer.fruit].juice, angle);
    this.halves.split(flyer, flyer.fruit, angle);
    this.flares.light(slashTexture(), at, 0.75, angle);
    if (streak === SLOW_BEAT.cuts) speaker.play(SLICE_SOUNDS.beat);
    particles.emit(JUICE, at, 16, FRUIT_ART[flyer.fruit].juice);
    particles.emit(JET, at, 10, FRUIT_ART[flyer.fruit].juice, angle);
    if (points !== 0) hud.float(formatGain(points), flyer, points > 0 ? 'good' : 'bad');
    speaker.play(points < 0 ? SOUNDS.letDown : SLICE_SOUNDS.cut, Math.min(2 * (streak - 1), 12), flyer);
    if (++this.cuts >= CUTS_TO_LEARN) lessons.learn(CUT_LESSON);
  }

  private blast(flyer: Flyer, cost: number): void {
    const { hud, speaker, particles, viewport } = this.scene;
    const at = viewport.toScreen(flyer);
    this.isDodging = false;
    this.flares.light(glow(0xff7a1a), at, 0.8);
    this.flares.light(glow(0xfff3b0), at, 0.45);
    particles.emit(SMOKE, at, 14, 0x6a5f7d);
    particles.emit(EMBERS, at, 60, 0xffb13b);
    this.scene.shake(0.03);
    hud.flash();
    if (cost > 0) hud.float(formatGain(-cost), flyer, 'bad');
    speaker.play(SLICE_SOUNDS.blast, 0, flyer);
  }
}

function isBomb({ kind }: Flyer): boolean {
  return kind === 'bomb';
}
