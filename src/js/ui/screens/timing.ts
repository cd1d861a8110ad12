import { el, icon } from '../../core/dom';
import { page, row, tile } from '../elements';
import { ICONS } from '../icons';

/** Rem. */
const BOUNCE = 6.5;

export function timingView(delayMs: number, isSilent: boolean): HTMLElement {
  const words = isSilent
    ? 'Turn the effects on in Settings, to hear the tick.'
    : 'Make the tick sound as the star lands.';
  const shift = delayMs === 0 ? 'No change' : `${Math.abs(delayMs)} ms ${delayMs > 0 ? 'earlier' : 'later'}`;
  return page(
    'timing',
    el('h1.heading', {}, 'Sound timing'),
    el(
      'div.panel.timing',
      {},
      el('div.timing-drop', {}, icon(ICONS.star)),
      el('p', {}, words),
      el('b', { role: 'status' }, shift),
    ),
    row(
      tile('timing-earlier', ICONS.earlier, 'Tick earlier'),
      tile('timing-later', ICONS.later, 'Tick later'),
      tile('home', ICONS.home, 'Done', undefined, '.is-main'),
    ),
  );
}

/** It lands at 0 and 1. */
export function bounceStar(phase: number): void {
  const star = document.querySelector<HTMLElement>('.timing-drop .icon');
  if (star) star.style.transform = `translateY(${-4 * BOUNCE * phase * (1 - phase)}rem)`;
}
