import { button, el } from '../../core/dom';
import type { ScreenPoint } from '../../core/math';
import { disabledIf, page, tile } from '../elements';
import { ICONS } from '../icons';

interface Choice {
  id: string;
  name: string;
  /** From the outside in. */
  colours: string[];
  goalsLeft: number;
  isChosen: boolean;
}

export function bladesView(choices: Choice[]): HTMLElement {
  return page(
    'blades',
    el('h1.heading', {}, 'Blades'),
    el('div.row', {}, ...choices.map(bladeTile)),
    el('p.caption', {}, 'Pass over a blade, then wave to try it'),
    tile('home', ICONS.home, 'Home'),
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
  const status = isChosen ? 'Chosen' : goalsLeft > 0 ? `${goalsLeft} more goal${goalsLeft > 1 ? 's' : ''}` : 'Yours';
  const element = button(`blade-${id}`, '.tile.blade', swatch, el('b', {}, name), ' ', el('small', {}, status));
  element.dataset.blade = id;
  element.setAttribute('aria-pressed', String(isChosen));
  return disabledIf(goalsLeft > 0, element);
}
