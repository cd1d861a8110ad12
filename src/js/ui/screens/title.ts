import { button, el, icon } from '../../core/dom';
import type { Attraction } from '../../game/game';
import { cameraTile, formatPoints, logo, page, row, tile } from '../elements';
import { ICONS } from '../icons';

type Card = Pick<Attraction, 'id' | 'title' | 'tagline' | 'poster' | 'colours'> & { best: number | undefined };

interface Title {
  cards: Card[];
  modes: { action: string; label: string; name: string }[];
  players: number;
  isCameraOn: boolean;
  isKiosk: boolean;
}

export function titleView({ cards, modes, players, isCameraOn, isKiosk }: Title): HTMLElement {
  return page(
    'title',
    // The cards keep to the sides, and leave the middle to the player.
    el(
      cards.length >= 4 ? 'div.games.is-crowded' : 'div.games',
      {},
      ...cards.map(gameCard),
      tile('blades', ICONS.dizzy, 'Blades', 'Try one'),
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

function gameCard({ id, title, tagline, poster, colours: [from, to], best }: Card): HTMLElement {
  const card = button(
    `play-${id}`,
    `.game-card.game-${id}`,
    el('span.poster', {}, ...poster.map((url) => icon(url))),
    el('span.game-words', {}, el('b', {}, title), ' ', el('small', {}, tagline)),
    best !== undefined && el('span.game-best', {}, icon(ICONS.crown, 'Best'), formatPoints(best)),
  );
  card.style.setProperty('--from', from);
  card.style.setProperty('--to', to);
  return card;
}
