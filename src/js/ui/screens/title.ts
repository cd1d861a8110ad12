import { button, el, icon } from '../../core/dom';
import type { Attraction } from '../../game/game';
import { cameraTile, formatPoints, logo, page, row, tile } from '../elements';
import { ICONS } from '../icons';

type Card = Pick<Attraction, 'id' | 'title' | 'tagline' | 'poster' | 'colours'> & {
  best: number | undefined;
  isPlayable: boolean;
};

interface Title {
  cards: Card[];
  /** The next page's games, and which page this is. */
  more: { pictures: string[]; label: string };
  /** In place of the blades, beside a game that is played to a song. */
  offersTiming: boolean;
  modes: { action: string; label: string; name: string }[];
  players: number;
  isCameraOn: boolean;
  isKiosk: boolean;
}

export function titleView({ cards, more, offersTiming, modes, players, isCameraOn, isKiosk }: Title): HTMLElement {
  return page(
    'title',
    // The cards keep to the sides, and leave the middle to the player.
    el(
      'div.games',
      {},
      ...cards.map(gameCard),
      el(
        'div.extras',
        {},
        offersTiming ? tile('timing', ICONS.speaker, 'Timing') : tile('blades', ICONS.dizzy, 'Blades'),
        moreTile(more),
      ),
      logo(),
    ),
    row(
      ...modes.map(({ action, label, name }) => tile(action, ICONS.stopwatch, label, name)),
      tile('players', players > 1 ? ICONS.victory : ICONS.hand, 'Players', String(players)),
      tile('scores', ICONS.trophy, 'Scores'),
      !isKiosk && cameraTile(isCameraOn),
      !isKiosk && tile('settings', ICONS.gear, 'Settings'),
    ),
  );
}

function moreTile({ pictures, label }: Title['more']): HTMLElement {
  return button(
    'more',
    '.tile.more',
    el('span.more-pictures', {}, ...pictures.slice(0, 4).map((url) => icon(url))),
    el('span.tile-words', {}, el('b', {}, 'More'), el('span.unseen', {}, ` games, page ${label}`)),
  );
}

function gameCard({ id, title, tagline, poster, colours: [from, to], best, isPlayable }: Card): HTMLElement {
  const card = button(
    `play-${id}`,
    `.game-card.game-${id}${isPlayable ? '' : '.is-unplayable'}`,
    el('span.poster', {}, ...poster.map((url) => icon(url))),
    el('span.game-words', {}, el('b', {}, title), ' ', el('small', {}, tagline)),
    best !== undefined && el('span.game-best', {}, icon(ICONS.crown, 'Best'), formatPoints(best)),
  );
  card.style.setProperty('--from', from);
  card.style.setProperty('--to', to);
  return card;
}
