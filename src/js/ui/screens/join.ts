import { el, icon } from '../../core/dom';
import { badgeOf } from '../../core/players';
import { inColourOf, page, row, tile } from '../elements';
import { ICONS } from '../icons';

/** It keeps to the top and the bottom, and leaves the middle to the people. */
export function joinView(title: string, taken: boolean[]): HTMLElement {
  const seats = taken.map((isTaken, player) =>
    inColourOf(
      player,
      el(
        `li.join-seat${isTaken ? '.is-taken' : ''}`,
        {},
        el('b', {}, badgeOf(player)),
        ' ',
        isTaken ? 'Ready' : 'Free',
      ),
    ),
  );
  const seated = taken.filter(Boolean).length;
  const start = tile('start', ICONS.gamepad, `Start ${title}`, seated > 0 ? `With ${seated}` : undefined, '.is-main');
  start.dataset.first = '';
  return page(
    'join',
    el('h1.heading', {}, 'Raise a hand ', icon(ICONS.wave), ' to join'),
    row(tile('home', ICONS.home, 'Home'), el('ol.join-seats', { 'aria-label': 'Seats' }, ...seats), start),
  );
}
