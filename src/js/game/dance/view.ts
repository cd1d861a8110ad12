import { el, icon, setText } from '../../core/dom';
import type { StagePoint } from '../../core/math';
import { colourOf } from '../../core/players';
import { SOUNDS } from '../../core/sounds';
import { throwConfetti } from '../../engine/kit/confetti';
import { TWINKLE } from '../../engine/kit/sprays';
import type { Spray } from '../../engine/particles/particles';
import type { Lesson, View, ViewContext } from '../../game-kit/contract';
import { beside } from '../../game-kit/rules/rules';
import type { Pointer } from '../../input/pointer';
import { formatGain, say } from '../../words/say';
import { ART, LOOKS } from './art';
import { DanceRules } from './rules/dance';
import type { DanceEvent } from './rules/floor';
import type { FreezeRules } from './rules/freeze';
import { sceneryOf } from './scenery';
import { DANCE_SOUNDS } from './sounds';
import { StageView } from './stage-view';

/** It is never learned: it shows whenever the game waits. */
const STEP_BACK: Lesson = { id: 'dance-back', text: 'shapes.stepBack', picture: ART.dancer };
const VERDICTS = [undefined, 'dance.nice', 'dance.great', 'hud.perfect'] as const;
const SNOW: Spray = {
  shape: 'spark',
  size: [0.02, 0.05],
  speed: [0.05, 0.2],
  life: [1.2, 2],
  gravity: 0.15,
  drag: 0.5,
};
const CONFETTI_TIME = 0.8;

export class DanceView implements View<DanceEvent> {
  private readonly stage: StageView;
  private readonly clock = el('span');
  private confettiLeft = 0;

  constructor(
    private readonly rules: DanceRules | FreezeRules,
    private readonly scene: ViewContext,
  ) {
    const isRoutine = rules instanceof DanceRules;
    const look = LOOKS[isRoutine ? rules.routine : 'freeze'];
    this.stage = new StageView(rules, look, scene);
    scene.changeScenery({ ...sceneryOf(look), spot: this.stage.spot });
    // A caption would cover the steps to come.
    scene.hud.banner(say(isRoutine ? 'dance.copy' : 'dance.anyhow'));
    if (isRoutine) scene.hud.middle.append(el('div.gauge', {}, icon(ART.dancer), this.clock));
    setText(this.clock, say(`dance.${rules.routine}`));
  }

  draw(seconds: number, _: readonly Pointer[], ahead: number): void {
    const { rules, scene } = this;
    const { position, isSilent } = rules.song;
    this.stage.draw(seconds, position + (isSilent ? 0 : ahead), rules instanceof DanceRules ? rules.coming : []);
    scene.lessons.teach(rules.isWaiting ? STEP_BACK : undefined);
    if (scene.isCalm()) return;
    if ((this.confettiLeft -= seconds) > 0) throwConfetti(scene.particles, scene.viewport, seconds);
    if ('isFrozen' in rules && rules.isFrozen)
      scene.particles.emit(
        SNOW,
        scene.viewport.toScreen({ x: Math.random(), y: 0.7 * Math.random() }),
        35 * seconds,
        0xdff4ff,
      );
  }

  show(event: DanceEvent): void {
    const { hud, speaker, takePhoto } = this.scene;
    switch (event.type) {
      case 'step':
        return this.showStep(event);
      case 'pose':
        return takePhoto();
      case 'together':
        for (const player of event.players)
          hud.float(say('shapes.together', { points: formatGain(event.points) }), this.over(player), 'great');
        this.confettiLeft = CONFETTI_TIME;
        return speaker.play(SOUNDS.reward);
      case 'freeze':
        hud.banner(say('dance.stop'));
        return speaker.play(DANCE_SOUNDS.freeze);
      case 'statue':
        return hud.float(
          event.points > 0 ? say('dance.statue', { points: formatGain(event.points) }) : say('dance.wobbly'),
          this.over(event.player),
          event.points > 0 ? 'great' : 'good',
        );
      case 'thaw':
        takePhoto();
        return speaker.play(SOUNDS.reward);
    }
  }

  private over(player: number): StagePoint {
    const place = this.stage.placeOf(player);
    return beside(this.scene.viewport.field, place, 0, -1.1 * place.torso);
  }

  /** Every step sparkles, and each whole move gets a word. A poor one gets none. */
  private showStep({ player, grade, endsMove }: DanceEvent & { type: 'step' }): void {
    const { hud, speaker, particles, viewport } = this.scene;
    const at = this.over(player);
    particles.emit(
      TWINKLE,
      viewport.toScreen(this.stage.placeOf(player)),
      2 * grade,
      grade > 2 ? 0xffe066 : colourOf(player),
    );
    const form = endsMove && this.rules instanceof DanceRules ? Math.round(this.rules.formOf(player)) : 0;
    const verdict = VERDICTS[form];
    if (!verdict) return;
    hud.float(say(verdict), at, form > 2 ? 'great' : 'good');
    if (form > 2) speaker.play(DANCE_SOUNDS.shimmer, 0, at);
  }
}
