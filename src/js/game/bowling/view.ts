import { lerp, type StagePoint } from '../../core/math';
import { colourOf } from '../../core/players';
import { SOUNDS } from '../../core/sounds';
import { throwConfetti } from '../../engine/kit/confetti';
import { TWINKLE } from '../../engine/kit/sprays';
import { aboveTheSpot, type Spot } from '../../engine/scenery/brush';
import type { Lesson, View, ViewContext } from '../../game-kit/contract';
import { sayAbout } from '../../words/players';
import { formatNumber, say } from '../../words/say';
import { ART } from './art';
import { LaneView } from './lane-view';
import type { BowlingEvent, BowlingRules, Result } from './rules/bowling';
import type { Lane } from './rules/lane';
import { LANE } from './rules/tuning';
import { sceneryOf } from './scenery';
import { SheetView } from './sheet-view';
import { BOWLING_SOUNDS } from './sounds';

const LESSON: Lesson = {
  id: 'bowling-swing',
  text: 'bowling.swing',
  mouse: 'bowling.flick',
  keys: 'bowling.byKeys',
  picture: ART.pins,
};
const STRIKES = ['bowling.strike', 'bowling.double', 'bowling.turkey'] as const;
const BALLS_TO_LEARN = 3;
const CONFETTI_TIME = 0.9;

export class BowlingView implements View<BowlingEvent> {
  private readonly lanes: LaneView[];
  private readonly sheet: SheetView | undefined;
  private turn: number | undefined;
  private confettiLeft = 0;
  private balls = 0;

  constructor(
    private readonly rules: BowlingRules,
    private readonly scene: ViewContext,
  ) {
    this.lanes = rules.lanes.map((lane) => new LaneView(lane, scene));
    if (rules.isInTurns) scene.hud.over.append((this.sheet = new SheetView(rules)).element);
    scene.changeScenery({ ...sceneryOf(rules.lanes.length, rules.hasBumpers), spot: this.spot });
  }

  draw(seconds: number): void {
    const { rules, scene } = this;
    this.lanes.forEach((lane, index) => lane.draw(seconds, colourOf(rules.isInTurns ? rules.player : index)));
    scene.lessons.teach(rules.lanes[0].roll ? undefined : LESSON);
    if ((this.confettiLeft -= seconds) > 0 && !scene.isCalm()) throwConfetti(scene.particles, scene.viewport, seconds);
  }

  show(event: BowlingEvent): void {
    const { speaker, particles, viewport, lessons, shake } = this.scene;
    if (event.type === 'turn') return this.showTurn(event.player);
    if (event.type === 'result') return this.showResult(event);
    const at = pinsOf(event.lane);
    if (event.type === 'crash') {
      speaker.play(BOWLING_SOUNDS.crash, event.lane.roll?.isSlow ? -7 : 0, at);
      particles.emit(TWINKLE, viewport.toScreen(at), 2 * event.count, 0xffffff);
      return shake(0.006);
    }
    speaker.play(BOWLING_SOUNDS[event.type], 0, at);
    if (event.type === 'gutter') this.viewOf(event.lane).react('hiding');
    else if (++this.balls >= BALLS_TO_LEARN) lessons.learn(LESSON);
  }

  /** Whoever is to bowl stands beside the lane, and the others watch from the side. In a party each is above their own. */
  private readonly spot = (seat: number, players: number): Spot => {
    const { rules } = this;
    const { width, height, unit } = this.scene.viewport;
    const booth = aboveTheSpot;
    if (!rules.isInTurns)
      return { x: ((seat + 0.2) / players) * width, y: height, height: 0.26 * unit, booth, isTight: true };
    if ((rules.bowlers[0]?.player ?? seat) === seat)
      return {
        x: Math.min(0.84 * width, width / 2 + 0.58 * unit),
        y: height,
        height: Math.min(0.46 * unit, 0.4 * width),
        booth,
      };
    return { x: lerp(0.05, 0.24, seat / 3) * width, y: height, height: 0.2 * unit, booth, isTight: true };
  };

  private viewOf(lane: Lane): LaneView {
    return this.lanes[this.rules.lanes.indexOf(lane)];
  }

  private showTurn(player: number): void {
    const { hud, speaker } = this.scene;
    this.sheet?.draw();
    if (player === this.turn || this.rules.scores.length === 1) return;
    this.turn = player;
    hud.banner(sayAbout('hud.turnOf', player));
    speaker.play(SOUNDS.pick);
  }

  private showResult({ lane, felled, isStrike, isSpare, isSplit, streak }: Result): void {
    const { hud, speaker } = this.scene;
    const isCleared = isStrike || isSpare;
    const name = isStrike
      ? STRIKES[Math.min(streak, STRIKES.length) - 1]
      : isSpare
        ? 'bowling.spare'
        : isSplit
          ? 'bowling.split'
          : undefined;
    this.sheet?.draw();
    if (name && isCleared && this.rules.isInTurns) hud.banner(say(name));
    else
      hud.float(
        name ? say(name) : formatNumber(felled),
        pinsOf(lane),
        isCleared ? 'great' : felled > 0 ? 'good' : 'bad',
      );
    if (!isCleared) hud.announce(say('bowling.felled', { felled }));
    if (isCleared || isSplit || felled === 0) this.viewOf(lane).react(isCleared ? 'cheering' : 'hiding');
    speaker.play(isStrike ? SOUNDS.fanfare : isSpare ? SOUNDS.finish : felled > 0 ? SOUNDS.pick : SOUNDS.letDown);
    if (isStrike) this.confettiLeft = CONFETTI_TIME;
    if (isStrike && streak > 1) speaker.play(SOUNDS.crowd);
  }
}

function pinsOf({ layout }: Lane): StagePoint {
  return layout.project(0, layout.scaleAt(LANE.headPin), 0.25);
}
