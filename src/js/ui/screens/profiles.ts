import type { Abilities } from '../../core/abilities';
import { button, el, icon } from '../../core/dom';
import { everyone } from '../../core/players';
import type { Profile } from '../../platform/profile';
import type { Phrase } from '../../words/message';
import { badgeOf, formatNumber, say } from '../../words/say';
import { abilityTiles } from '../ability-tiles';
import { animalRow, type AnimalChoice } from '../animal-row';
import { disabledIf, homeTile, inColourOf, page, row, tile, withValue } from '../elements';
import { ICONS } from '../icons';

const LONGEST_NAME = 16;

interface Profiles {
  players: number;
  /** The one that is shown. */
  seat: number;
  animals: AnimalChoice[];
  abilities: Abilities;
  profile: Profile | undefined;
  bests: { title: Phrase; picture: string; points: number }[];
  isDeleting: boolean;
  rename(name: string): void;
}

export function profilesView(shown: Profiles): HTMLElement {
  const { players, seat, animals, abilities, profile, isDeleting } = shown;
  const seatButton = (each: number): HTMLElement => {
    const element = withValue(String(each), button('seat', '.pill.seat-pill', badgeOf(each)));
    element.setAttribute('aria-pressed', String(each === seat));
    return inColourOf(each, element);
  };
  return page(
    'profiles',
    row(el('h1.heading', {}, say('profiles.heading')), ...(players > 1 ? everyone(players).map(seatButton) : [])),
    animalRow(animals),
    inColourOf(
      seat,
      el('div.panel.record', {}, ...(profile ? recordOf(profile, shown) : [el('p', {}, say('profiles.guest'))])),
    ),
    el('div.row.abilities', {}, ...abilityTiles(abilities)),
    row(
      homeTile('.is-main'),
      disabledIf(
        !profile,
        tile('delete-player', ICONS.broom, say('profiles.delete'), isDeleting ? say('profiles.again') : undefined),
      ),
    ),
  );
}

function recordOf({ name, days, secondsMoved }: Profile, { bests, rename }: Profiles): HTMLElement[] {
  const label = say('profiles.name');
  const field = el('input', {
    value: name,
    maxlength: String(LONGEST_NAME),
    placeholder: label,
    'aria-label': label,
    autocomplete: 'off',
  });
  field.addEventListener('input', () => rename((field as HTMLInputElement).value.trim()));
  const figure = (words: Phrase, value: number): HTMLElement =>
    el('span', {}, say(words), ' ', el('b', {}, formatNumber(value)));
  return [
    field,
    el(
      'p.stats',
      {},
      figure('profiles.days', days.length),
      figure('profiles.minutes', Math.floor(secondsMoved / 60)),
      ...bests.map(
        ({ title, picture, points }) =>
          points > 0 && el('span', {}, icon(picture, say(title)), ' ', el('b', {}, formatNumber(points))),
      ),
    ),
  ];
}
