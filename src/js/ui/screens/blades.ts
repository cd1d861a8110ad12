import { button, el } from '../../core/dom';
import type { ScreenPoint } from '../../core/math';
import type { Phrase } from '../../words/message';
import { say } from '../../words/say';
import { disabledIf, homeTile, page, tile } from '../elements';
import { ICONS } from '../icons';

interface Choice {
  id: string;
  name: Phrase;
  /** From the outside in. */
  colours: string[];
  goalsLeft: number;
  isChosen: boolean;
}

export function bladesView(choices: Choice[]): HTMLElement {
  return page(
    'blades',
    el('h1.heading', {}, say('blades.heading')),
    el('div.row', {}, ...choices.map(bladeTile)),
    el('p.caption', {}, say('blades.hint')),
    el('div.row.is-last', {}, homeTile(), tile('wardrobe', ICONS.hat, say('wardrobe.heading'))),
  );
}

export function bladeAt({ x, y }: ScreenPoint): string | undefined {
  return document.elementFromPoint(x, y)?.closest<HTMLElement>('[data-blade]')?.dataset.blade;
}

export function focusedBlade(): string | undefined {
  return (document.activeElement as HTMLElement | null)?.dataset.blade;
}

function bladeTile({ id, name, colours, goalsLeft, isChosen }: Choice): HTMLElement {
  const swatch = el('span.blade-swatch');
  swatch.style.background = `linear-gradient(${[...colours, ...[...colours].reverse()].join()})`;
  const status =
    goalsLeft > 0 ? say('blades.goalsLeft', { count: goalsLeft }) : say(isChosen ? 'blades.chosen' : 'blades.yours');
  const element = button(`blade-${id}`, '.tile.blade', swatch, el('b', {}, say(name)), ' ', el('small', {}, status));
  element.dataset.blade = id;
  element.setAttribute('aria-pressed', String(isChosen));
  return disabledIf(goalsLeft > 0, element);
}
