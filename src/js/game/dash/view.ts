import { el, icon, setText } from '../../core/dom';
import { SOUNDS } from '../../core/sounds';
import { TWINKLE } from '../../engine/kit/sprays';
import type { Spray } from '../../engine/particles/particles';
import { announce } from '../../game-kit/announce';
import type { Lesson, View, ViewContext } from '../../game-kit/contract';
import { beside } from '../../game-kit/rules/rules';
import type { Pointer } from '../../input/pointer';
import { formatGain, say } from '../../words/say';
import { ART, SIGN_COLOURS, WORLD_ART } from './art';
import { Carts } from './carts';
import type { DashEvent, DashRules, Thing } from './rules/dash';
import { sceneryOf } from './scenery';
import { DASH_SOUNDS } from './sounds';
import { TrackView } from './track-view';

const LESSON: Lesson = { id: 'dash-move', text: 'dash.move', mouse: 'dash.moveByMouse', keys: 'dash.moveByKeys' };
const SEATED_LESSON: Lesson = { id: 'dash-seated', text: 'dash.moveSeated' };
const STREAK_TO_LEARN = 4;
const WORLD_NAMES = ['dash.jungle', 'dash.glacier', 'dash.volcano'] as const;
const SPILL: Spray = {
  shape: 'drop',
  size: [0.03, 0.045],
  speed: [0.6, 1.3],
  life: [0.6, 0.9],
  gravity: 3,
  drag: 0.5,
  spread: 0.9,
};
const GOLD = 0xffc933;

export class DashView implements View<DashEvent> {
  private readonly track: TrackView;
  private readonly carts: Carts;
  private readonly label = el('span');
  /** Coins in a row, which each sound higher. */
  private coins = { count: 0, at: 0 };

  constructor(
    private readonly rules: DashRules,
    private readonly scene: ViewContext,
  ) {
    this.track = new TrackView(rules, scene);
    this.carts = new Carts(rules, scene);
    if (Number.isFinite(rules.track.length)) scene.hud.middle.append(el('div.gauge', {}, icon(ART.coin), this.label));
    this.enter(0);
  }

  draw(seconds: number, _: readonly Pointer[], ahead: number): void {
    this.track.draw(ahead);
    this.carts.draw(seconds);
    this.scene.lessons.teach(this.rules.track.worldAt(this.rules.time) === 0 ? this.lesson : undefined);
  }

  show(event: DashEvent): void {
    const { hud, speaker, shake } = this.scene;
    switch (event.type) {
      case 'ready':
      case 'go':
      case 'out':
        return announce(event, this.scene);
      case 'move':
        return speaker.play(DASH_SOUNDS[event.kind === 'jump' ? 'leap' : 'swerve'], 0, this.carts.rimOf(event.player));
      case 'pass':
        return this.pass(event);
      case 'hit':
        return this.hit(event);
      case 'coin':
        return this.coin(event.thing);
      case 'chase':
        hud.banner(say('dash.chase'));
        shake(0.015);
        return speaker.play(DASH_SOUNDS.roar, 2 * event.world);
      case 'escape':
        hud.float(say('dash.escaped', { points: formatGain(event.points) }), this.above(event.player), 'great');
        return speaker.play(SOUNDS.reward);
      case 'world':
        hud.banner(say(WORLD_NAMES[event.world]));
        speaker.play(SOUNDS.finish);
        return this.enter(event.world);
      case 'finish':
        return hud.banner(say('dash.finish'));
    }
  }

  private get lesson(): Lesson {
    return this.rules.riders.some(({ isSeated }) => isSeated) ? SEATED_LESSON : LESSON;
  }

  private enter(world: number): void {
    this.scene.changeScenery({ ...sceneryOf(world, this.rules.scores.length), spot: this.carts.spot });
    setText(
      this.label,
      `${say(WORLD_NAMES[world])} · ${say('common.countOf', { count: world + 1, all: WORLD_ART.length })}`,
    );
  }

  /** Words keep clear of the road ahead, where the next obstacle must be seen. */
  private above(player: number): ReturnType<Carts['rimOf']> {
    return beside(this.scene.viewport.field, this.carts.rimOf(player), 0, 0.08);
  }

  private pass({ thing, points, streak }: { thing: Thing; points: number; streak: number }): void {
    const { hud, speaker, particles, viewport, lessons } = this.scene;
    const at = this.above(thing.player);
    hud.float(formatGain(points), at, 'good');
    particles.emit(TWINKLE, viewport.toScreen(at), 8, thing.kind === 'coin' ? GOLD : SIGN_COLOURS[thing.face]);
    speaker.play(thing.kind === 'ramp' ? DASH_SOUNDS.launch : DASH_SOUNDS.pass, Math.min(streak - 1, 7), at);
    if (streak >= STREAK_TO_LEARN) lessons.learn(this.lesson);
  }

  private hit({ thing, points }: { thing: Thing; points: number }): void {
    const { hud, speaker, particles, viewport, shake } = this.scene;
    const at = this.above(thing.player);
    hud.float(say('dash.bump'), at, 'bad');
    particles.emit(SPILL, viewport.toScreen(this.carts.rimOf(thing.player)), -2 * points, GOLD, -Math.PI / 2);
    speaker.play(DASH_SOUNDS.bump, 0, at);
    shake(0.02 / this.rules.scores.length);
  }

  private coin({ player }: Thing): void {
    const { speaker, particles, viewport } = this.scene;
    const [{ time }, at] = [this.rules, this.carts.rimOf(player)];
    this.coins = { count: time - this.coins.at < 0.4 ? this.coins.count + Number(time > this.coins.at) : 0, at: time };
    particles.emit(TWINKLE, viewport.toScreen(at), 3, GOLD);
    speaker.play(DASH_SOUNDS.coin, [0, 2, 4, 7, 9, 12][Math.min(this.coins.count, 5)], at);
  }
}
