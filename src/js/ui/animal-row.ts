import type { Animal } from '../core/animals';
import { button, el, icon } from '../core/dom';
import { nameOf } from '../words/players';
import { say } from '../words/say';
import { ANIMAL_PICTURES } from './animal-pictures';
import { disabledIf, inColourOf, withValue } from './elements';
import { ICONS } from './icons';

export interface AnimalChoice {
  animal: Animal;
  name: string;
  /** The seat or the team that has it, and what that is called. */
  owner?: { colour: number; mark: string };
  isDisabled?: boolean;
}

/** One page of animals, and the button that turns it. */
export function animalRow(choices: readonly AnimalChoice[]): HTMLElement {
  const animalTile = ({ owner, isDisabled = false, ...identity }: AnimalChoice): HTMLElement => {
    const { animal } = identity;
    const mark = owner && el('span.seat-name', {}, owner.mark);
    const tile = button(
      'who',
      `.tile.animal${owner ? '.is-taken' : ''}`,
      icon(ANIMAL_PICTURES[animal]),
      el('b', {}, nameOf(identity)),
      mark,
    );
    return inColourOf(owner?.colour ?? 0, disabledIf(isDisabled, withValue(animal, tile)));
  };
  return el(
    'div.animals',
    {},
    ...choices.map(animalTile),
    button('more', '.tile.animal', icon(ICONS.later), el('b', {}, say('common.more'))),
  );
}
