import { el, setText } from '../../core/dom';
import type { StagePoint } from '../../core/math';
import { colourOf } from '../../core/players';
import { SOUNDS } from '../../core/sounds';
import { dividers } from '../../engine/kit/dividers';
import type { Spray } from '../../engine/particles/particles';
import { announce } from '../../game-kit/announce';
import type { Lesson, ViewContext, View } from '../../game-kit/contract';
import { Pips } from '../../engine/kit/pips';
import { TWINKLE } from '../../engine/kit/sprays';
import { formatGain, say } from '../../words/say';
import { ART, SEASONS } from './art';
import { LaneView, SNOW } from './lane-view';
import type { SnowballEvent, SnowballRules } from './rules/snowball';
import { LIVES, NEAR } from './rules/tuning';
import { SNOWBALL_SCENERIES } from './scenery';
import { SNOWBALL_SOUNDS } from './sounds';

const BURST: Spray = { ...SNOW, size: [0.015, 0.05], speed: [0.3, 1.3], gravity: 0.8, spread: Math.PI };
const STEER_LESSON: Lesson = {
  id: 'snowball-steer',
  text: 'snowball.steer',
  mouse: 'snowball.steerByMouse',
  keys: 'snowball.steerByKeys',
  picture: ART.pine,
};
const LEAN_LESSON: Lesson = { id: 'snowball-lean', text: 'snowball.lean', picture: ART.pine };
const BRUSH_LESSON: Lesson = { id: 'snowball-brush', text: 'snowball.brush', picture: ART.pine };
/** Lengths of slope: by here steering is understood. Lengths a second across it: a carve that is heard. */
const STEERED_BY = 2.5;
const LOUD_DRIFT = 0.55;
/** Units. */
const WORDS_APART = 0.21;

export class SnowballView implements View<SnowballEvent> {
  private readonly lanes: LaneView[];
  private readonly hearts: Pips[];
  private readonly label = el('div.gauge', {}, say('snowball.stage', { stage: 1 }));
  private stage = 0;
  private wasCarving = false;

  constructor(
    private readonly rules: SnowballRules,
    private readonly scene: ViewContext,
  ) {
    const { hud } = scene;
    this.lanes = rules.lanes.map((lane, player) => new LaneView(lane, colourOf(player), scene));
    this.hearts = rules.lanes
      .filter(({ run }) => Number.isFinite(run.lives))
      .map(() => new Pips(ART.heart, LIVES, (tally) => say('hud.lives', tally)));
    this.hearts.forEach(({ element }, player) => hud.corner(player).append(element));
    if (!rules.lanes[0].run.ride.isSlalom) hud.middle.append(this.label);
    hud.under.append(...dividers(rules.lanes.length));
  }

  draw(seconds: number): void {
    const { rules } = this;
    const { lessons, speaker } = this.scene;
    this.lanes.forEach((lane, player) => {
      lane.draw(seconds);
      this.hearts[player]?.count(rules.lanes[player].run.lives);
    });
    const carving = rules.lanes.find(({ run }) => run.lives > 0 && Math.abs(run.drift) > LOUD_DRIFT);
    const isCarving = carving !== undefined;
    if (carving && !this.wasCarving) speaker.play(SNOWBALL_SOUNDS.carve, 0, carving.camera.toStage(carving.run));
    this.wasCarving = isCarving;
    const hasSteered = rules.lanes[0].run.y > STEERED_BY;
    const steering = this.scene.isDrawn(0) && rules.lanes[0].pointerId === undefined ? LEAN_LESSON : STEER_LESSON;
    if (hasSteered && isCarving) lessons.learn(steering);
    lessons.teach(
      rules.phase === 'ending' || this.stage > 0 || rules.lanes[0].run.ride.isSlalom
        ? undefined
        : hasSteered
          ? BRUSH_LESSON
          : steering,
    );
  }

  show(event: SnowballEvent): void {
    const { hud } = this.scene;
    switch (event.type) {
      case 'ready':
      case 'go':
      case 'out':
        return announce(event, this.scene);
      case 'near':
        return this.brush(event);
      case 'crash':
        return this.crash(event.player);
      case 'stage':
        return this.finish(event);
      case 'end':
        return hud.banner(say(this.hearts.length > 0 ? 'hud.gameOver' : 'snowball.finished'));
    }
  }

  /** Words must not hide the ball. They go to the side on which `towardsX` lies: by default, the slope's middle. */
  private besideBall(player: number, towardsX = 0): StagePoint {
    const { run, camera } = this.rules.lanes[player];
    const side = towardsX < run.x ? -1 : 1;
    return camera.toStage({ x: run.x + (side * WORDS_APART) / camera.scale, y: run.y });
  }

  private brush({ player, tree, streak, points }: SnowballEvent & { type: 'near' }): void {
    const { hud, speaker, particles, lessons } = this.scene;
    const isAlight = streak >= NEAR.alightFrom;
    const gain = formatGain(points);
    const words = streak > 1 ? `×${Math.min(streak, NEAR.mostTimes)} ${gain}` : say('snowball.nice', { points: gain });
    hud.float(words, this.besideBall(player, tree.x), isAlight ? 'great' : 'good');
    particles.emit(TWINKLE, this.lanes[player].onScreen(tree), 8, 0xffe066);
    speaker.play(SNOWBALL_SOUNDS.brush, Math.min(2 * (streak - 1), 12), this.besideBall(player, tree.x));
    if (streak === NEAR.alightFrom) speaker.play(SNOWBALL_SOUNDS.ignite, 0, this.besideBall(player));
    lessons.learn(BRUSH_LESSON);
  }

  private crash(player: number): void {
    const { hud, speaker, particles } = this.scene;
    const { run } = this.rules.lanes[player];
    particles.emit(BURST, this.lanes[player].onScreen(run), 70, 0xffffff);
    this.scene.shake(0.025);
    hud.float(say('snowball.ouch'), this.besideBall(player), 'bad');
    hud.announce(this.hearts.length > 0 ? say('snowball.crashLives', { lives: run.lives }) : say('snowball.crash'));
    speaker.play(SNOWBALL_SOUNDS.crash, 0, this.besideBall(player));
  }

  /** The scenery follows whoever leads. */
  private finish({ player, stage, points }: SnowballEvent & { type: 'stage' }): void {
    const { hud, speaker, particles } = this.scene;
    const { run } = this.rules.lanes[player];
    hud.float(formatGain(points), this.besideBall(player), 'great');
    particles.emit(TWINKLE, this.lanes[player].onScreen(run), 30, 0xffe066);
    speaker.play(SOUNDS.finish, 0, this.besideBall(player));
    if (stage <= this.stage) return;
    this.stage = stage;
    const name = say('snowball.stage', { stage: stage + 1 });
    setText(this.label, name);
    hud.banner(name, say(SEASONS[stage % SEASONS.length].name));
    this.scene.changeScenery(SNOWBALL_SCENERIES[stage % SEASONS.length]);
  }
}
