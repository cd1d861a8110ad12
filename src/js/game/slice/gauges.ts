import { el, icon, setText } from '../../core/dom';
import { dividers } from '../../engine/kit/dividers';
import type { Hud } from '../../game-kit/contract';
import { Pips } from '../../engine/kit/pips';
import { say } from '../../words/say';
import { HEART, POWER_ART } from './art';
import { POWERS } from './rules/flyer';
import type { SliceRules } from './rules/slice';

/** Lives, the clock and the power-ups at work. */
export class Gauges {
  private readonly hearts: Pips[];
  private readonly clock = el('div.gauge.clock', { role: 'timer' });
  private readonly powers = POWERS.map((power) =>
    el('div.gauge.power', { hidden: '' }, icon(POWER_ART[power].url), say(`slice.${power}`)),
  );
  private shownSeconds = -1;

  constructor(
    private readonly rules: SliceRules,
    hud: Hud,
  ) {
    const { lives, seconds } = rules.mode;
    this.hearts = Number.isFinite(lives)
      ? rules.lives.map(() => new Pips(HEART, lives, (tally) => say('hud.lives', tally)))
      : [];
    this.hearts.forEach(({ element }, player) => hud.corner(player).append(element));
    if (Number.isFinite(seconds)) hud.middle.append(this.clock, ...this.powers);
    hud.under.append(...dividers(rules.scores.length));
  }

  draw(): void {
    const { rules, powers } = this;
    for (let player = 0; player < this.hearts.length; player++) this.hearts[player].count(rules.lives[player]);
    for (let index = 0; index < powers.length; index++) {
      const isIdle = rules.powers[POWERS[index]] === 0;
      if (powers[index].hidden !== isIdle) powers[index].hidden = isIdle;
    }
    const seconds = Math.ceil(rules.timeLeft);
    if (seconds === this.shownSeconds) return;
    this.shownSeconds = seconds;
    setText(this.clock, `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`);
    this.clock.classList.toggle('is-urgent', seconds <= 5);
  }
}
