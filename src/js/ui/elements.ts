import { css } from '../core/colour';
import { button, el, icon, type Child } from '../core/dom';
import { colourOf } from '../core/players';
import { BEST_KEPT, type Score } from '../platform/save-format';
import type { Phrase } from '../words/message';
import { identityOf, nameOf } from '../words/players';
import { badgeOf, formatNumber, say } from '../words/say';
import { ANIMAL_PICTURES } from './animal-pictures';
import { ICONS } from './icons';

export type Board = readonly Score[];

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

export function onOff(isOn: boolean): string {
  return say(isOn ? 'common.on' : 'common.off');
}

/** A hand that turns the camera off cannot turn it on again, so it may do that only in Settings, not by straying. */
export function cameraTile(status: Phrase, isForHands = false): HTMLElement {
  const element = tile('camera', ICONS.camera, say('settings.camera'), say(status));
  element.toggleAttribute('data-no-hand', !isForHands);
  return element;
}

/** Hears the `data-action` and the value of each enabled button under `root` that is clicked. */
export function onAction(root: HTMLElement, listener: (action: string, value: string) => void): void {
  root.addEventListener('click', ({ target }) => {
    const picked = (target as Element).closest<HTMLButtonElement>('button[data-action]:not([aria-disabled="true"])');
    if (picked?.dataset.action) listener(picked.dataset.action, picked.value);
  });
}

export function disabledIf(isDisabled: boolean, element: HTMLElement): HTMLElement {
  element.setAttribute('aria-disabled', String(isDisabled));
  return element;
}

/** Gives an element, and all in it, a player's colour as `--player`. */
export function inColourOf(player: number, element: HTMLElement): HTMLElement {
  element.style.setProperty('--player', css(colourOf(player)));
  return element;
}

/** Their animal, if they have one, and their number. A guest who plays alone needs neither. */
export function playerBadge(player: number, players: number, hasName = false): HTMLElement | undefined {
  const identity = identityOf(player);
  if (!identity) return players > 1 ? el('span.seat-name', {}, badgeOf(player)) : undefined;
  const { animal } = identity;
  const words = hasName || !animal ? nameOf(identity) : players > 1 && badgeOf(player);
  return el('span.seat-name', {}, animal && icon(ANIMAL_PICTURES[animal], hasName ? '' : nameOf(identity)), words);
}

/** One of several buttons that have the same action. */
export function withValue(value: string, element: HTMLElement): HTMLElement {
  element.setAttribute('value', value);
  return element;
}

export function homeTile(classes = ''): HTMLElement {
  return tile('home', ICONS.home, say('common.home'), undefined, classes);
}

export interface BoardKind {
  isGentle?: boolean;
  players: number;
}

/** Marks a board that is for gentle play, or for several players. */
export function boardMarks({ isGentle, players }: BoardKind): HTMLElement {
  return el(
    'span.board-marks',
    {},
    isGentle && icon(ICONS.turtle, say('settings.gentle')),
    players > 1 && el('span.board-players', {}, icon(ICONS.people, say('title.players')), formatNumber(players)),
  );
}

function scorerMarks({ who, isEased }: Score): HTMLElement {
  return el(
    'span.scorer',
    {},
    who && icon(ANIMAL_PICTURES[who], say(`animals.${who}`)),
    isEased && icon(ICONS.feather, say('body.ease')),
  );
}

/** The five best. `fresh` are the places that were just won. */
export function scoreList(scores: Board = [], fresh: readonly number[] = []): HTMLElement {
  const line = (place: number): HTMLElement =>
    el(
      fresh.includes(place) ? 'li.is-fresh' : 'li',
      {},
      el('span', { 'aria-hidden': 'true' }, String(place + 1)),
      scores[place] && scorerMarks(scores[place]),
      fresh.includes(place) && el('em', {}, say('results.new')),
      el('b', {}, scores[place] ? formatNumber(scores[place].points) : '–'),
    );
  return el('ol.best', {}, ...Array.from({ length: BEST_KEPT }, (_, place) => line(place)));
}
