import type { Animal } from '../../core/animals';
import { button, el, icon } from '../../core/dom';
import type { MenuEntry } from '../../game-kit/contract';
import type { Phrase } from '../../words/message';
import { formatNumber, say } from '../../words/say';
import { ANIMAL_PICTURES } from '../animal-pictures';
import { cameraTile, logo, page, row, tile } from '../elements';
import { fitted } from '../fitted';
import { ICONS } from '../icons';
import { medalIcon } from '../medals';

export type Card = Pick<MenuEntry, 'id' | 'title' | 'poster' | 'colours' | 'preview'> & {
  action: string;
  tagline: string;
  best: number | undefined;
  medal: number;
  isPlayable: boolean;
  isLast: boolean;
  /** Buttons under the card, in place of its tagline. */
  options: { action: string; label: string; value: string; picture?: string }[];
};

interface Title {
  cards: Card[];
  /** The first seat's. */
  animal: Animal | undefined;
  players: number;
  isAcrossRoom: boolean;
  cameraStatus: Phrase;
  /** Counts the previews. */
  turn: number;
}

export function titleView({ cards, animal, players, isAcrossRoom, cameraStatus, turn }: Title): HTMLElement {
  const view = page(
    'title',
    // The logo keeps the middle of two rows free for the player.
    el(
      `div.games${isAcrossRoom ? '.is-across-room' : ''}${isAcrossRoom && players > 1 ? '.is-see-through' : ''}`,
      {},
      logo(),
      ...cards.map(cardWithOption),
    ),
    row(
      tile('players', players > 1 ? ICONS.wave : ICONS.hand, say('title.players'), String(players)),
      tile('profiles', ANIMAL_PICTURES[animal ?? 'fox'], say('profiles.who')),
      tile('scores', ICONS.trophy, say('title.scores')),
      tile('blades', ICONS.dizzy, say('blades.heading')),
      tile('timing', ICONS.speaker, say('title.timing')),
      cameraTile(cameraStatus),
      tile('settings', ICONS.gear, say('settings.heading')),
    ),
  );
  previewCard(turn, view);
  return view;
}

/** One card at a time moves by itself, since all of them at once would take time from the tracker. */
export function previewCard(turn: number, root: ParentNode = document): void {
  const cards = [...root.querySelectorAll('.game-card')];
  const first = Math.max(
    0,
    cards.findIndex((card) => card.hasAttribute('data-first')),
  );
  cards.forEach((card, index) => card.classList.toggle('is-previewed', index === (first + turn) % cards.length));
}

function cardWithOption(card: Card): HTMLElement {
  const {
    options,
    colours: [from, to],
  } = card;
  const cell = el(
    'div.game',
    {},
    gameCard(card),
    ...options.map(({ action, label, value, picture }) =>
      button(
        action,
        picture ? '.game-option.is-small' : '.game-option',
        el('span.unseen', {}, `${label} `),
        picture && icon(picture),
        value,
      ),
    ),
  );
  cell.style.setProperty('--from', from);
  cell.style.setProperty('--to', to);
  return cell;
}

function gameCard({
  id,
  action,
  title,
  tagline,
  poster,
  preview,
  best,
  medal,
  isPlayable,
  isLast,
  options,
}: Card): HTMLElement {
  const card = button(
    action,
    `.game-card.game-${id}${isPlayable ? '' : '.is-unplayable'}`,
    el(
      'span.poster',
      { 'data-preview': preview },
      icon(poster[0]),
      ...poster.slice(1).map(sidePicture),
      fitted(el('b', {}, say(title))),
    ),
    ' ',
    el(options.length > 0 ? 'small.unseen' : 'small', {}, tagline),
    best !== undefined && el('span.game-best', {}, icon(ICONS.crown, say('title.best')), formatNumber(best)),
    medal > 0 && el('span.game-best', {}, medalIcon(medal)),
    isLast && el('span.game-last', {}, el('span.unseen', {}, ` ${say('title.last')}`)),
  );
  card.toggleAttribute('data-first', isLast);
  return card;
}

/** It shows, and is fetched, only when its card is pointed at. */
function sidePicture(src: string): HTMLElement {
  return el('img.icon', { loading: 'lazy', src, alt: '', draggable: 'false' });
}
