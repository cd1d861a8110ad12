import { el, setText } from '../core/dom';
import type { ScreenPoint } from '../core/math';
import { badgeOf } from '../words/say';
import { inColourOf } from './elements';

export interface SeatMark extends ScreenPoint {
  /** Undefined for someone who is still joining, whose ring has filled this far. */
  player: number | undefined;
  progress: number;
}

/** Says who is who, in a number as well as a colour: over heads, or beside pointers. */
export class SeatMarks {
  private readonly marks: { element: HTMLElement; name: HTMLElement }[] = [];

  constructor(private readonly layer: HTMLElement) {}

  draw(wanted: readonly SeatMark[], kind: 'head' | 'pointer'): void {
    const { marks } = this;
    while (marks.length < wanted.length) {
      const name = el('b');
      marks.push({
        name,
        element: this.layer.appendChild(el('div', { 'aria-hidden': 'true' }, el('span.ring'), name)),
      });
    }
    marks.forEach(({ element, name }, index) => {
      if (element.hidden !== index >= wanted.length) element.hidden = index >= wanted.length;
      if (element.hidden) return;
      const { x, y, player, progress } = wanted[index];
      const className = `seat-mark is-${kind}${player === undefined ? '' : ' is-seated'}`;
      if (element.className !== className) element.className = className;
      setText(name, player === undefined ? '' : badgeOf(player));
      inColourOf(player ?? 0, element).style.transform = `translate(${x}px, ${y}px)`;
      element.style.setProperty('--dwell', progress.toFixed(3));
    });
  }
}
