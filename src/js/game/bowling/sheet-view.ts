import { css } from '../../core/colour';
import { el, fill } from '../../core/dom';
import { colourOf, everyone } from '../../core/players';
import { identityOf, nameOf } from '../../words/players';
import { badgeOf, formatNumber, say } from '../../words/say';
import type { BowlingRules } from './rules/bowling';

/** The score sheet, with a row for each player. */
export class SheetView {
  readonly element = el('table.bowling-sheet', { 'aria-label': say('bowling.sheet') });

  constructor(private readonly rules: BowlingRules) {
    this.element.classList.toggle('is-long', rules.scores.length > 4);
    this.draw();
  }

  draw(): void {
    fill(this.element, ...this.rules.scores.map((_, player) => this.rowOf(player)));
  }

  private rowOf(player: number): HTMLElement {
    const identity = identityOf(player);
    const { rules } = this;
    const { frames, finished, score } = rules.sheetOf(player);
    const isUp = player === rules.player;
    const cells = everyone(rules.frameCount).map((index) => {
      const { marks = [], total = undefined } = frames[index] ?? {};
      const written = marks.map((mark) => el(mark === 'X' || mark === '/' ? 'em' : 'span', {}, mark));
      return el(
        isUp && index === finished ? 'td.is-next' : 'td',
        {},
        el('small', {}, ...written),
        el('b', {}, total === undefined ? '' : String(total)),
      );
    });
    const row = el(
      isUp ? 'tr.is-up' : 'tr',
      {},
      el('th', { scope: 'row' }, identity ? nameOf(identity) : badgeOf(player)),
      ...cells,
      el('td.bowling-score', {}, formatNumber(score)),
    );
    row.style.setProperty('--player', css(colourOf(player)));
    return row;
  }
}
