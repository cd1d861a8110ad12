import { el, fill, icon, setAttribute } from '../../core/dom';

export type PipState = 'full' | 'spent' | 'waiting' | 'active';

/** A row of small pictures that counts something: lives, shots, ducks. */
export class Pips {
  readonly element = el('div.pips', { role: 'img' });
  private readonly pips: HTMLElement[];
  private filled = -1;

  constructor(
    picture: string,
    count: number,
    /** For a screen reader: how many are full, of how many. */
    private readonly describe: (tally: { count: number; all: number }) => string,
  ) {
    this.pips = Array.from({ length: count }, () => el('span.pip', {}, icon(picture)));
    fill(this.element, ...this.pips);
  }

  /** The first `filled` are full, the rest spent. */
  count(filled: number): void {
    if (filled === this.filled) return;
    this.filled = filled;
    this.show(this.pips.map((_, index) => (index < filled ? 'full' : 'spent')));
  }

  show(states: readonly PipState[]): void {
    this.pips.forEach((pip, index) => setAttribute(pip, 'data-state', states[index]));
    setAttribute(
      this.element,
      'aria-label',
      this.describe({ count: states.filter((state) => state === 'full').length, all: states.length }),
    );
  }

  /** Draws a mark after this many. */
  mark(count: number): void {
    this.pips[count - 1].classList.add('pip-mark');
  }
}
