import { usesArm, type Abilities } from '../../core/abilities';
import { lerp, ramp, settle, type StagePoint } from '../../core/math';
import { colourOf } from '../../core/players';
import { SOUNDS } from '../../core/sounds';
import { chevron, hoop } from '../../engine/kit/marks';
import { TWINKLE } from '../../engine/kit/sprays';
import { Sprites } from '../../engine/kit/sprites';
import { glow } from '../../engine/paint';
import type { Pointer } from '../../input/pointer';
import { say } from '../../words/say';
import type { Lesson, View, ViewContext } from '../contract';
import { DOLL_FLOOR, drawDoll, type DollPlace } from '../doll/doll';
import { MASCOT } from '../doll/mascot';
import { cheering } from '../doll/moods';
import type { Attempt } from '../rules/gestures';
import type { BodyPoint } from '../rules/posture';
import { beside } from '../rules/rules';
import type { TutorialEvent, TutorialRules } from '../rules/tutorial';
import { attitudeAt, DEMONSTRATIONS } from './demonstrations';

const SHOWING_TIME = 2.4;
/** The mascot's places across the screen, its floor, and its torso in units. */
const STAND = { across: [0.2, 0.5, 0.8], floor: 0.86, alone: 0.15, inCompany: 0.1 };
const [GOLD, GREEN] = [0xffd53d, 0x3cf08a];
const STEP_BACK: Lesson = { id: 'tutorial-back', text: 'tutorial.stepBack' };

/** The mascot makes a game's move over and over, beside something for each player to make it on. */
export class TutorialView implements View<TutorialEvent> {
  private readonly sprites: Sprites;
  private across: number | undefined;

  constructor(
    private readonly rules: TutorialRules,
    private readonly scene: ViewContext,
    private readonly picture: string,
    /** The first player's, whom the mascot takes after. */
    private readonly abilities: Abilities,
  ) {
    this.sprites = new Sprites(scene);
  }

  show({ attempt }: TutorialEvent): void {
    const { particles, viewport, speaker, hud } = this.scene;
    particles.emit(TWINKLE, viewport.toScreen(attempt.place), 30, GOLD);
    speaker.play(SOUNDS.reward, 2 * attempt.area.player, attempt.place);
    hud.float(say('tutorial.done'), attempt.place, 'great');
  }

  draw(seconds: number, _: readonly Pointer[], ahead: number): void {
    const { rules, sprites, scene } = this;
    const time = rules.time + ahead;
    sprites.clear();
    this.drawMascot(time, seconds);
    for (const attempt of rules.attempts) if (!attempt.isDone) this.drawTask(attempt, scene.isCalm() ? 0 : time);
    const isTooNear = rules.gesture === 'pose' && rules.attempts.every(({ area }) => !area.skeleton);
    scene.lessons.teach(isTooNear ? STEP_BACK : undefined);
  }

  private drawMascot(time: number, seconds: number): void {
    const { rules, sprites, scene, abilities } = this;
    const { field } = scene.viewport;
    const place = this.placeMascot(seconds);
    const { torso } = place;
    const way = abilities.arms === 'left' ? -1 : 1;
    const at = ({ x, y }: BodyPoint): StagePoint => beside(field, place, way * x * torso, y * torso);
    sprites.put(glow(0xfff6c8), at({ x: 0, y: 0.7 }), 5 * torso, 0.3);
    if (rules.isEveryoneDone) return drawDoll(sprites, scene, MASCOT, place, cheering(time));

    const demonstration = DEMONSTRATIONS[rules.gesture];
    const share = (time / SHOWING_TIME) % 1;
    const thing = demonstration.thing?.(share);
    const isKept = rules.gesture === 'jump';
    const made = ramp(share, demonstration.madeAt, demonstration.madeAt + 0.15);
    if (thing) {
      const alpha = ramp(share, 0, 0.1) * (isKept ? ramp(share, 1, 0.85) : 1 - made);
      sprites.put(scene.texture(this.picture), at(thing), torso * (isKept ? 1 : 1 + 0.6 * made), alpha);
      if (rules.gesture === 'rest')
        sprites.put(
          hoop(0xffffff),
          at(thing),
          torso * lerp(1.5, 0.9, ramp(share, 0.25, demonstration.madeAt)),
          ramp(share, 0.2, 0.3) * alpha,
        );
      if (!isKept) sprites.put(hoop(GREEN), at(thing), torso * (1 + made), made * ramp(share, 1, 0.8));
    }
    drawDoll(sprites, scene, MASCOT, place, attitudeAt(demonstration, share, abilities));
  }

  /** As far from everyone as it can get. */
  private placeMascot(seconds: number): DollPlace {
    const { attempts } = this.rules;
    const { field } = this.scene.viewport;
    const room = (x: number): number =>
      Math.min(...attempts.flatMap(({ area, place }) => [area.centre, place].map((point) => Math.abs(point.x - x))));
    // It does not cross the screen for a small gain.
    const worth = (x: number): number => room(x) - 0.1 * Math.abs(x - (this.across ?? 0));
    const [goal] = [...STAND.across].sort((a, b) => worth(b) - worth(a));
    const x = lerp(this.across ?? goal, goal, settle(seconds, 0.2));
    if (attempts.length > 0) this.across = x;
    const torso = Math.min(attempts.length > 1 ? STAND.inCompany : STAND.alone, field.width / 7);
    return { ...beside(field, { x, y: STAND.floor }, 0, -DOLL_FLOOR * torso), torso };
  }

  private drawTask({ place, radius, progress, area }: Attempt, time: number): void {
    const { sprites, scene, rules } = this;
    const { field } = scene.viewport;
    const colour = rules.scores.length > 1 ? colourOf(area.player) : GOLD;
    const pulse = 1 + 0.07 * Math.sin(6 * time);
    if (rules.gesture === 'pose') {
      for (const side of [0, 1])
        if (area.skeleton && usesArm(area.abilities, side))
          sprites.put(hoop(colour), area.place(2 * side - 1, 0), 1.6 * radius * pulse);
      return;
    }
    const isUpwards = rules.gesture === 'jump' || rules.gesture === 'swing';
    const from = isUpwards ? beside(field, place, 0, 4 * radius) : area.centre;
    const angle = Math.atan2((place.y - from.y) * field.height, (place.x - from.x) * field.width);
    for (const step of [0, 1, 2]) {
      const share = (step / 3 + 0.7 * time) % 1;
      const back = radius * (3.4 - 2 * share);
      const at = beside(field, place, -back * Math.cos(angle), -back * Math.sin(angle));
      sprites.put(chevron(colour), at, 0.9 * radius, Math.sin(Math.PI * share), angle);
    }
    sprites.put(glow(0xffffff), place, 2.6 * radius, 0.55);
    sprites.put(scene.texture(this.picture), place, 1.7 * radius * pulse);
    sprites.put(hoop(progress > 0 ? GREEN : colour), place, radius * lerp(2.7 * pulse, 1.6, progress));
  }
}
