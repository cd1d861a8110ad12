import type { Animal } from '../../core/animals';
import { button, el, icon } from '../../core/dom';
import type { MenuEntry } from '../../game-kit/contract';
import type { Phrase } from '../../words/message';
import { formatNumber, say } from '../../words/say';
import { ANIMAL_PICTURES } from '../animal-pictures';
import { cameraTile, logo, page, tile } from '../elements';
import { fitted } from '../fitted';
import { ICONS } from '../icons';

type Card = Pick<MenuEntry, 'id' | 'title' | 'poster' | 'colours'> & {
  tagline: string;
  best: number | undefined;
  isPlayable: boolean;
  hasSetup: boolean;
};

interface Title {
  cards: Card[];
  /** The next page's games, and which page this is. */
  more: { pictures: string[]; page: number; pages: number };
  /** In place of the blades, beside a game that is played to a song. */
  offersTiming: boolean;
  modes: { action: string; label: Phrase; name: Phrase }[];
  /** The first seat's. */
  animal: Animal | undefined;
  players: number;
  cameraStatus: Phrase;
}

export function titleView({ cards, more, offersTiming, modes, animal, players, cameraStatus }: Title): HTMLElement {
  return page(
    'title',
    // The cards keep to the sides, and leave the middle to the player.
    el(
      'div.games',
      {},
      ...cards.map((card) =>
        card.hasSetup
          ? el(
              'div.with-setup',
              {},
              gameCard(card),
              button('party-setup', '.tile', icon(ICONS.gear, say('party.setup'))),
            )
          : gameCard(card),
      ),
      el(
        'div.extras',
        {},
        tile('profiles', ANIMAL_PICTURES[animal ?? 'fox'], say('profiles.who')),
        offersTiming
          ? tile('timing', ICONS.speaker, say('title.timing'))
          : tile('blades', ICONS.dizzy, say('blades.heading')),
        moreTile(more),
      ),
      logo(),
    ),
    el(
      modes.length > 1 ? 'div.row.is-full' : 'div.row',
      {},
      ...modes.map(({ action, label, name }) => tile(action, ICONS.stopwatch, say(label), say(name))),
      tile('players', players > 1 ? ICONS.people : ICONS.hand, say('title.players'), String(players)),
      tile('scores', ICONS.trophy, say('title.scores')),
      cameraTile(cameraStatus),
      tile('settings', ICONS.gear, say('settings.heading')),
    ),
  );
}

function moreTile({ pictures, ...place }: Title['more']): HTMLElement {
  return button(
    'more',
    '.tile.more',
    el('span.more-pictures', {}, ...pictures.slice(0, 4).map((url) => icon(url))),
    el('span.tile-words', { 'aria-hidden': 'true' }, el('b', {}, say('common.more'))),
    el('span.unseen', {}, say('title.moreGames', place)),
  );
}

function gameCard({ id, title, tagline, poster, colours: [from, to], best, isPlayable }: Card): HTMLElement {
  const card = button(
    `play-${id}`,
    `.game-card.game-${id}${isPlayable ? '' : '.is-unplayable'}`,
    el('span.poster', {}, ...poster.map((url) => icon(url))),
    el('span.game-words', {}, fitted(el('b', {}, say(title))), ' ', el('small', {}, tagline)),
    best !== undefined && el('span.game-best', {}, icon(ICONS.crown, say('title.best')), formatNumber(best)),
  );
  card.style.setProperty('--from', from);
  card.style.setProperty('--to', to);
  return card;
}
