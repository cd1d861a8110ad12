import { el, icon } from '../../core/dom';
import { say } from '../../words/say';
import { page, row, tile } from '../elements';
import { ICONS } from '../icons';

/** Rem. */
const BOUNCE = 6.5;

export function timingView(delayMs: number, isSilent: boolean): HTMLElement {
  const words = say(isSilent ? 'timing.silent' : 'timing.hint');
  const shift =
    delayMs === 0
      ? say('timing.unchanged')
      : say(delayMs > 0 ? 'timing.earlier' : 'timing.later', { ms: Math.abs(delayMs) });
  return page(
    'timing',
    el('h1.heading', {}, say('timing.heading')),
    el(
      'div.panel.timing',
      {},
      el('div.timing-drop', {}, icon(ICONS.star)),
      el('p', {}, words),
      el('b', { role: 'status' }, shift),
    ),
    row(
      tile('timing-earlier', ICONS.earlier, say('timing.tickEarlier')),
      tile('timing-later', ICONS.later, say('timing.tickLater')),
      tile('home', ICONS.home, say('timing.done'), undefined, '.is-main'),
    ),
  );
}

/** It lands at 0 and 1. */
export function bounceStar(phase: number): void {
  const star = document.querySelector<HTMLElement>('.timing-drop .icon');
  if (star) star.style.transform = `translateY(${-4 * BOUNCE * phase * (1 - phase)}rem)`;
}
