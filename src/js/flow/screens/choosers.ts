// What several screens share in letting people say who they are.
import { ABILITY_CHOICES } from '../../core/abilities';
import { ANIMALS, type Animal } from '../../core/animals';
import { nextOf } from '../../platform/settings';
import type { AnimalChoice } from '../../ui/animal-row';
import { badgeOf } from '../../words/say';
import type { Parts } from '../parts';
import type { Lineup } from '../players/lineup';
import { inPagesOf, Pages } from './pages';

const ANIMALS_A_PAGE = 8;

/** The animals, a page at a time. Those that have been picked before come first. */
export class AnimalPages {
  private order: readonly Animal[] = ANIMALS;
  private readonly pages = new Pages(() => inPagesOf(ANIMALS_A_PAGE, this.order));

  constructor(private readonly parts: Parts) {}

  /** The order is then kept, so that no animal moves from under a hand. */
  reset(): void {
    const isKept = (animal: Animal): number => Number(animal in this.parts.config.store.save.profiles);
    this.order = [...ANIMALS].sort((a, b) => isKept(b) - isKept(a));
    this.pages.reset();
  }

  readonly turn = (): void => {
    this.pages.turn();
    this.parts.screens.refresh();
  };

  get shown(): AnimalChoice[] {
    const { config, lineup } = this.parts;
    return this.pages.shown.map((animal) => {
      const seat = lineup.animals.indexOf(animal);
      const name = config.store.save.profiles[animal]?.name ?? '';
      return { animal, name, owner: seat < 0 ? undefined : { colour: seat, mark: badgeOf(seat) } };
    });
  }
}

/** Each steps a setting of whoever is selected to its next value. */
export function abilityActions(lineup: Lineup): Record<string, () => void> {
  return Object.fromEntries(
    (['ease', 'arms', 'seated', 'steady'] as const).map((name) => [
      name,
      () =>
        lineup.keep(lineup.selected, {
          [name]: nextOf<unknown>(ABILITY_CHOICES[name], lineup.settingsAt(lineup.selected)[name]),
        }),
    ]),
  );
}
