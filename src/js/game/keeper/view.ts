import { el, icon, setText } from '../../core/dom';
import { colourOf } from '../../core/players';
import { Flares } from '../../engine/kit/flares';
import { TWINKLE } from '../../engine/kit/sprays';
import { Sprites } from '../../engine/kit/sprites';
import { glow } from '../../engine/paint';
import type { Pointer } from '../../input/pointer';
import { formatGain, say } from '../../words/say';
import type { Lesson, ViewContext, View } from '../../game-kit/contract';
import { ART, gloveTexture } from './art';
import { Balls } from './balls';
import { Kickers } from './kickers';
import type { KeeperEvent, KeeperRules } from './rules/keeper';
import { SPOT_Y } from './scenery';
import { KEEPER_SOUNDS } from './sounds';

const LESSON: Lesson = {
  id: 'keeper-save',
  text: 'keeper.save',
  mouse: 'keeper.saveByMouse',
  keys: 'keeper.saveByKeys',
  picture: ART.ball,
};
const STREAK_TO_LEARN = 3;
const GOLD = 0xffd53d;
/** Units. */
const GLOVE = 0.15;

export class KeeperView implements View<KeeperEvent> {
  private readonly kickers: Kickers;
  private readonly balls: Balls;
  private readonly gloves: Sprites;
  private readonly flares: Flares;
  private readonly label = el('span');

  constructor(
    private readonly rules: KeeperRules,
    private readonly scene: ViewContext,
  ) {
    this.kickers = new Kickers(rules, scene);
    this.balls = new Balls(scene);
    this.gloves = new Sprites(scene);
    this.flares = new Flares(scene);
    if (rules.levels.length > 1) scene.hud.middle.append(el('div.gauge', {}, icon(ART.ball), this.label));
  }

  draw(seconds: number, pointers: readonly Pointer[], ahead: number): void {
    const { rules, gloves } = this;
    this.kickers.draw(rules.time + ahead);
    this.balls.draw(rules.shots, rules.time + ahead, seconds, this.colourOf);
    gloves.clear();
    for (const pointer of pointers) {
      const isLeft = pointers.some((other) => other.player === pointer.player && other.x > pointer.x);
      const glove = gloves.put(
        gloveTexture(this.colourOf(pointer.player)),
        pointer,
        GLOVE / rules.scores.length ** 0.3,
      );
      if (isLeft) glove.scale.x *= -1;
    }
    this.flares.draw(seconds);
    setText(this.label, `${say(rules.levels[Math.max(0, rules.levelNumber - 1)].name)} · ${rules.kicksLeft}`);
    this.scene.lessons.teach(rules.levelNumber === 1 ? LESSON : undefined);
  }

  show(event: KeeperEvent): void {
    const { hud, speaker, particles, viewport, lessons, shake } = this.scene;
    if (event.type === 'level') {
      const { length } = this.rules.levels;
      hud.banner(
        say(length > 1 ? event.level.name : 'hud.ready'),
        event.number < length ? say('keeper.level', { level: event.number }) : undefined,
      );
      return speaker.play(KEEPER_SOUNDS.whistle);
    }
    const { shot } = event;
    if (event.type === 'save') {
      const where = viewport.toScreen(shot);
      this.balls.release(shot, event.rebound);
      this.kickers.react(shot, event.streak);
      this.flares.light(glow(0xfff6c8), where, 4 * shot.radius);
      particles.emit(TWINKLE, where, 14, this.colourOf(event.player));
      const points = formatGain(event.points);
      hud.float(
        event.part === 'head' || event.part === 'chest' ? say(`keeper.${event.part}`, { points }) : points,
        shot,
        event.isPenalty || event.streak > 5 ? 'great' : 'good',
      );
      speaker.play(KEEPER_SOUNDS.save, Math.min(event.streak - 1, 7), shot);
      if (event.isPenalty || event.streak % 5 === 0) speaker.play(KEEPER_SOUNDS.cheer);
      if (event.streak >= STREAK_TO_LEARN) lessons.learn(LESSON);
      shake(0.008);
    } else if (event.type === 'goal') {
      this.balls.release(shot);
      this.kickers.react(shot, 0);
      speaker.play(KEEPER_SOUNDS.goal, 0, shot);
    } else {
      speaker.play(KEEPER_SOUNDS.kick, 0, { x: shot.fromX, y: SPOT_Y });
    }
  }

  private readonly colourOf = (player: number | undefined): number =>
    player !== undefined && this.rules.scores.length > 1 ? colourOf(player) : GOLD;
}
