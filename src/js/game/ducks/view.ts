import { el, setText } from '../../core/dom';
import type { Pointer } from '../../input/pointer';
import type { Lesson, ViewContext, View } from '../../game-kit/contract';
import { SOUNDS } from '../../core/sounds';
import { Pips, type PipState } from '../../engine/kit/pips';
import { formatGain, say } from '../../words/say';
import { ART } from './art';
import { Dog } from './dog';
import { HuntView } from './hunt-view';
import type { DucksEvent, DucksRules, Slot } from './rules/ducks';
import { SHOTS } from './rules/tuning';
import { DUCK_SOUNDS } from './sounds';

const PIP_BY_SLOT: Record<Slot, PipState> = { waiting: 'waiting', flying: 'active', hit: 'full', missed: 'spent' };
const SHOOT_LESSON: Lesson = {
  id: 'ducks-shoot',
  text: 'ducks.shoot',
  pinch: 'ducks.shootOrPinch',
  press: 'ducks.shootOrPress',
  mouse: 'ducks.shootByMouse',
  keys: 'ducks.shootByKeys',
  picture: ART.duck,
};

const VERDICTS = { next: 'ducks.next', won: 'ducks.won', again: 'results.tryAgain', failed: 'hud.gameOver' } as const;
const HITS_TO_LEARN = 2;

export class DucksView implements View<DucksEvent> {
  private readonly dog: Dog;
  private readonly hunt: HuntView;
  private readonly shots: Pips[];
  private readonly tally: Pips;
  private readonly label = el('span');
  private hits = 0;

  constructor(
    private readonly rules: DucksRules,
    private readonly scene: ViewContext,
  ) {
    const { hud } = scene;
    this.dog = new Dog(scene);
    this.hunt = new HuntView(rules, scene);
    const { perRound, toPass } = rules.flock;
    this.tally = new Pips(ART.duck, perRound, (tally) => say('ducks.tally', { ...tally, toPass }));
    this.shots = rules.setup.isGentle
      ? []
      : rules.shots.map(() => new Pips(ART.target, SHOTS, (tally) => say('ducks.shots', tally)));
    this.shots.forEach(({ element }, player) => hud.corner(player).append(element));
    if (!rules.setup.isGentle) this.tally.mark(toPass);
    // Beside several scores there is room for the count alone.
    hud.middle.append(el('div.gauge.tally', {}, rules.scores.length === 1 && this.tally.element, this.label));
  }

  draw(seconds: number, pointers: readonly Pointer[]): void {
    const { rules } = this;
    this.dog.draw(rules);
    this.hunt.draw(seconds, pointers);
    this.scene.lessons.teach(rules.phase === 'hunt' ? SHOOT_LESSON : undefined);
  }

  show(event: DucksEvent): void {
    const { hud, speaker } = this.scene;
    const { isGentle } = this.rules.setup;
    const { flock, round, slots, scores, shots } = this.rules;
    this.shots.forEach((pips, player) => pips.count(shots[player]));
    const hit = slots.filter((slot) => slot === 'hit').length;
    const status = scores.length > 1 ? say('ducks.hits', { count: hit }) : say('ducks.round', { round });
    setText(this.label, isGentle ? status : `${status} · ${say('ducks.toPass', { count: flock.toPass })}`);
    this.tally.show(slots.map((slot) => PIP_BY_SLOT[slot]));
    switch (event.type) {
      case 'round':
        hud.banner(
          say('ducks.round', event),
          isGentle ? undefined : say('ducks.aim', { toPass: flock.toPass, all: flock.perRound }),
        );
        return speaker.play(DUCK_SOUNDS.bark);
      case 'release':
        return speaker.play(DUCK_SOUNDS.quack, 0, this.rules.ducks[0]);
      case 'shot':
        if (event.hit && ++this.hits >= HITS_TO_LEARN) this.scene.lessons.learn(SHOOT_LESSON);
        return this.hunt.show(event);
      case 'flyAway':
        hud.float(say('ducks.flyAway'), { x: 0.5, y: 0.35 }, 'bad');
        return speaker.play(
          DUCK_SOUNDS.quack,
          4,
          this.rules.ducks.find(({ isAirborne }) => isAirborne),
        );
      case 'dog':
        if (event.hits === 0) hud.float(say('ducks.giggle'), { x: 0.5, y: 0.58 });
        return speaker.play(event.hits === 0 ? DUCK_SOUNDS.giggle : SOUNDS.reward, 2 * event.hits);
      case 'tally': {
        const verdict = say(VERDICTS[event.verdict]);
        if (event.bonus > 0) hud.banner(say('hud.perfect'), say('hud.bonus', { points: formatGain(event.bonus) }));
        else hud.banner(verdict, say('common.countOf', { count: event.hits, all: flock.perRound }));
        return speaker.play(event.verdict === 'failed' ? SOUNDS.letDown : SOUNDS.go);
      }
    }
  }
}
