import { el, icon } from '../../core/dom';
import type { Phrase } from '../../words/message';
import { say } from '../../words/say';
import { inColourOf, page, playerBadge, row, tile } from '../elements';
import { ICONS } from '../icons';
import { markList } from '../medals';

export function instructionView(
  { instruction, picture }: { instruction: Phrase; picture: string },
  round: number,
  rounds: number,
  isByTeams: boolean,
  /** Of a challenge, the scores for its medals. */
  marks: number[] | undefined,
): HTMLElement {
  const words = el('h1', {}, say(instruction));
  return page(
    'party',
    el(
      'div.panel.instruction',
      {},
      rounds > 1 && el('small', {}, say('party.round', { round, rounds })),
      el('div.instruction-pictures', {}, icon(ICONS.hand), icon(picture)),
      words,
      marks && markList(marks),
    ),
    ...(isByTeams ? upNext() : []),
  );
}

function upNext(): HTMLElement[] {
  const start = tile('start', ICONS.gamepad, say('join.ready'), undefined, '.is-main');
  start.dataset.first = '';
  const [left, right] = [0, 1].map((seat) => inColourOf(seat, el('p', {}, playerBadge(seat, 2, true))));
  return [
    el('div.panel.up-next', {}, left, el('h2', {}, say('party.upNext')), right),
    row(tile('teams', ICONS.flag, say('party.teams')), start),
  ];
}

export function tallyView(won: number[], totals: number[]): HTMLElement {
  const seat = (stars: number, player: number): HTMLElement =>
    el(
      'div.panel.tally-seat',
      {},
      playerBadge(player, won.length, true),
      el(
        'div.stars',
        { role: 'img', 'aria-label': say('party.starCount', { count: stars }) },
        ...Array.from({ length: stars }, () => icon(ICONS.star)),
      ),
      el('p.total', {}, el('b', {}, String(totals[player]))),
      el('small', {}, say('party.soFar', { count: totals[player] })),
    );
  return page(
    'party',
    el('h1.unseen', {}, say('party.stars')),
    el(
      won.length > 2 ? 'div.row.is-many' : 'div.row',
      {},
      ...won.map((stars, player) => inColourOf(player, seat(stars, player))),
    ),
  );
}

export function leaveView(): HTMLElement {
  const stay = tile('resume', ICONS.party, say('party.stay'), undefined, '.is-main');
  stay.dataset.first = '';
  return page(
    'leave.screen-paused',
    el(
      'div.panel.question',
      { role: 'alert' },
      icon(ICONS.star),
      el('h1', {}, say('party.leave')),
      el('p', {}, say('party.starsKept')),
    ),
    row(stay, tile('home', ICONS.home, say('party.end'))),
  );
}

/** A step for each player, the highest for the most stars. */
export function podium(totals: number[]): HTMLElement {
  const step = (stars: number, player: number): HTMLElement => {
    const isTop = stars === Math.max(...totals);
    const name = playerBadge(player, totals.length);
    const block = el('div.podium-block', {}, name, el('b', {}, String(stars)), icon(ICONS.star, say('party.stars')));
    block.style.setProperty('--beaten', String(totals.filter((other) => other < stars).length));
    return el(`div.podium-step${isTop ? '.is-top' : ''}`, {}, icon(isTop ? ICONS.crown : ICONS.party), block);
  };
  return el(
    totals.length > 2 ? 'div.podium.is-many' : 'div.podium',
    {},
    ...totals.map((stars, player) => inColourOf(player, step(stars, player))),
  );
}
