import { button, el, icon, type Child } from '../core/dom';
import { BEST_KEPT, type Score } from '../platform/save-format';

export const MODE_NAMES = { classic: 'Classic', arcade: 'Arcade', zen: 'Zen' };

export function page(name: string, ...children: Child[]): HTMLElement {
  return el(`section.screen.screen-${name}`, {}, ...children);
}

export function row(...children: Child[]): HTMLElement {
  return el('div.row', {}, ...children);
}

export function logo(): HTMLElement {
  return el('h1.logo', {}, el('span', {}, 'Wavecade'));
}

/** A button with a picture, a name and, for a setting, its value. */
export function tile(action: string, picture: string, name: string, value?: string, classes = ''): HTMLElement {
  return button(
    action,
    `.tile${classes}`,
    icon(picture),
    el('span.tile-words', {}, el('b', {}, name), value && ' ', value && el('small', {}, value)),
  );
}

export function disabledIf(isDisabled: boolean, element: HTMLElement): HTMLElement {
  element.setAttribute('aria-disabled', String(isDisabled));
  return element;
}

export function formatPoints(points: number): string {
  return points.toLocaleString('en');
}

/** The five best. `fresh` are the places that were just won. */
export function scoreList(scores: readonly Score[] = [], fresh: readonly number[] = []): HTMLElement {
  const line = (place: number): HTMLElement =>
    el(
      fresh.includes(place) ? 'li.is-fresh' : 'li',
      {},
      el('span', { 'aria-hidden': 'true' }, String(place + 1)),
      fresh.includes(place) && el('em', {}, 'New'),
      el('b', {}, scores[place] ? formatPoints(scores[place].points) : '–'),
    );
  return el('ol.best', {}, ...Array.from({ length: BEST_KEPT }, (_, place) => line(place)));
}
