import { el } from '../../core/dom';
import { badgeOf, say } from '../../words/say';
import { animalRow, type AnimalChoice } from '../animal-row';
import { homeTile, inColourOf, page, row, tile } from '../elements';
import { ICONS } from '../icons';
import { illustrated } from '../illustrated';

/** It keeps to the top and the bottom, and leaves the middle to the people. */
export function joinView(title: string, taken: boolean[], animals: AnimalChoice[] | undefined): HTMLElement {
  const seats = taken.map((isTaken, player) =>
    inColourOf(
      player,
      el(
        `li.join-seat${isTaken ? '.is-taken' : ''}`,
        {},
        el('b', {}, badgeOf(player)),
        ' ',
        say(isTaken ? 'join.ready' : 'join.free'),
      ),
    ),
  );
  const seated = taken.filter(Boolean).length;
  const start = tile(
    'start',
    ICONS.gamepad,
    say('join.start', { game: title }),
    seated > 0 ? say('join.with', { count: seated }) : undefined,
    '.is-main',
  );
  start.dataset.first = '';
  return page(
    'join',
    el('h1.heading', {}, ...illustrated(say('join.heading'))),
    animals && animalRow(animals),
    row(homeTile(), el('ol.join-seats', { 'aria-label': say('join.seats') }, ...seats), start),
  );
}
