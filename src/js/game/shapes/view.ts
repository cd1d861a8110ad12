import { el, icon, setText } from '../../core/dom';
import { colourOf } from '../../core/players';
import { SOUNDS } from '../../core/sounds';
import { TWINKLE } from '../../engine/kit/sprays';
import type { Pointer } from '../../input/pointer';
import { formatGain, formatList, say } from '../../words/say';
import type { Lesson, ViewContext, View } from '../../game-kit/contract';
import { ART } from './art';
import type { ShapesEvent, ShapesRules, Verdict } from './rules/shapes';
import { SHAPES_SOUNDS } from './sounds';
import { Walls } from './walls';

const LESSON: Lesson = { id: 'shapes-fit', text: 'shapes.fit', picture: ART.gymnast };
/** It is never learned: it shows whenever the game waits. */
const STEP_BACK: Lesson = { id: 'shapes-back', text: 'shapes.stepBack', picture: ART.gymnast };
const STREAK_TO_LEARN = 2;
/** For one player, the walls take these in turn. */
const PAINTS = [0xff5a8c, 0xffa52e, 0x2fb4ff, 0xa468ff];
const [GOLD, DUET] = [0xf0b400, 0xff5a8c];
const OOPS = ['shapes.bonk', 'shapes.oops', 'shapes.crash', 'shapes.cluck'] as const;

export class ShapesView implements View<ShapesEvent> {
  private readonly walls: Walls;
  private readonly label = el('span');

  constructor(
    private readonly rules: ShapesRules,
    private readonly scene: ViewContext,
  ) {
    this.walls = new Walls(scene);
    if (Number.isFinite(rules.wallCount)) scene.hud.middle.append(el('div.gauge', {}, icon(ART.gymnast), this.label));
    setText(this.label, say('hud.ready'));
  }

  draw(seconds: number, _: readonly Pointer[], ahead: number): void {
    const { rules } = this;
    this.walls.draw(rules, seconds, ahead);
    this.scene.lessons.teach(rules.isWaiting ? STEP_BACK : rules.holes.length > 0 ? LESSON : undefined);
  }

  show(event: ShapesEvent): void {
    const { speaker, takePhoto } = this.scene;
    if (event.type === 'verdict') this.showVerdict(event);
    else if (event.type === 'wall' || event.type === 'switch') this.showWall(event.type === 'switch');
    else if (event.type === 'arrival') takePhoto();
    else speaker.play(SOUNDS.tick);
  }

  private showWall(isSwitch: boolean): void {
    const { holes, walls, wallCount, scores, kind } = this.rules;
    const { hud } = this.scene;
    for (const hole of holes) {
      const own = scores.length > 1 ? colourOf(hole.area.player) : PAINTS[walls % PAINTS.length];
      const colour = kind === 'tight' ? GOLD : hole.partner === undefined ? own : DUET;
      this.walls.build(
        hole,
        holes.find(({ area }) => area.player === hole.partner),
        colour,
      );
    }
    if (kind !== 'plain' && isSwitch === (kind === 'switch'))
      hud.float(say(`shapes.${kind}`), { x: 0.5, y: 0.2 }, 'great');
    const names = [...new Set(holes.map(({ pose }) => say(pose.name)))];
    const place = say('common.countOf', { count: walls, all: wallCount });
    setText(this.label, names.length === 1 ? `${names[0]} · ${place}` : place);
    hud.announce(formatList(names));
    this.scene.speaker.play(SHAPES_SOUNDS.roll);
  }

  private showVerdict({ hole, isThrough, isPerfect, isTogether, points, streak }: Verdict): void {
    const { hud, speaker, particles, viewport, lessons, shake } = this.scene;
    const { centre } = hole.area;
    this.walls.demolish(hole, isThrough);
    shake(isThrough ? 0.01 : 0.018);
    if (!isThrough) {
      hud.float(say(OOPS[hole.id % OOPS.length]), centre, 'bad');
      return speaker.play(SHAPES_SOUNDS.crumble, 0, centre);
    }
    particles.emit(TWINKLE, viewport.toScreen(centre), isPerfect ? 30 : 12, 0xffe066);
    const gain = formatGain(points);
    hud.float(
      isTogether || isPerfect ? say(isTogether ? 'shapes.together' : 'shapes.perfect', { points: gain }) : gain,
      centre,
      isPerfect ? 'great' : 'good',
    );
    speaker.play(SHAPES_SOUNDS.burst, Math.min(streak - 1, 7), centre);
    if (streak >= STREAK_TO_LEARN) lessons.learn(LESSON);
  }
}
