import { el, fill, icon, setText } from '../core/dom';
import type { ScreenPoint } from '../core/math';
import { identityOf } from '../words/players';
import { badgeOf } from '../words/say';
import { ANIMAL_PICTURES } from './animal-pictures';
import { inColourOf } from './elements';
import { ICONS } from './icons';

export interface SeatMark extends ScreenPoint {
  /** A player's badge over their `head` or by their `pointer`, a wave to a `guest` who could join or a small one to an `onlooker`, or the `pause` sign. */
  kind: 'head' | 'pointer' | 'guest' | 'onlooker' | 'pause';
  player?: number;
  /** How far its ring has filled. */
  progress?: number;
}

/** Says who is seen and who is who, in a number as well as a colour. */
export class SeatMarks {
  private readonly marks: { element: HTMLElement; name: HTMLElement; animal: HTMLElement }[] = [];

  constructor(private readonly layer: HTMLElement) {}

  draw(wanted: readonly SeatMark[]): void {
    const { marks } = this;
    while (marks.length < wanted.length) {
      const [name, animal] = [el('b'), el('span.seat-animal')];
      const pictures = [el('span.when-guest', {}, icon(ICONS.wave)), el('span.when-pause', {}, icon(ICONS.pause))];
      marks.push({
        name,
        animal,
        element: this.layer.appendChild(
          el('div', { 'aria-hidden': 'true' }, el('span.ring'), name, animal, ...pictures),
        ),
      });
    }
    marks.forEach(({ element, name, animal }, index) => {
      if (element.hidden !== index >= wanted.length) element.hidden = index >= wanted.length;
      if (element.hidden) return;
      const { x, y, kind, player, progress = 0 } = wanted[index];
      const className = `seat-mark is-${kind}${player === undefined ? '' : ' is-seated'}`;
      if (element.className !== className) element.className = className;
      setText(name, player === undefined ? '' : badgeOf(player));
      const who = identityOf(player ?? -1)?.animal ?? '';
      if (animal.dataset.who !== who) fill(animal, who && icon(ANIMAL_PICTURES[who])).dataset.who = who;
      inColourOf(player ?? 0, element).style.transform = `translate(${x}px, ${y}px)`;
      element.style.setProperty('--dwell', progress.toFixed(3));
    });
  }
}
