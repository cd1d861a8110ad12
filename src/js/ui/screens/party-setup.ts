import type { Animal } from '../../core/animals';
import { el, icon } from '../../core/dom';
import type { MenuEntry } from '../../game-kit/contract';
import type { Settings } from '../../platform/settings';
import { say } from '../../words/say';
import { ANIMAL_PICTURES } from '../animal-pictures';
import { animalRow, type AnimalChoice } from '../animal-row';
import { disabledIf, homeTile, inColourOf, onOff, page, row, tile, withValue } from '../elements';
import { ICONS } from '../icons';

/** By the number of rounds. */
const MINUTES = { 6: 4, 15: 10, 36: 25 };

export function partyLength(rounds: Settings['partyRounds']): string {
  return say('party.minutes', { minutes: MINUTES[rounds] });
}

export function partySetupView(
  games: (MenuEntry & { isIn: boolean })[],
  rounds: Settings['partyRounds'],
  teamSizes: number[] | undefined,
): HTMLElement {
  const isLast = games.filter(({ isIn }) => isIn).length === 1;
  const start = tile('play-party', ICONS.party, say('join.start', { game: say('party.title') }), undefined, '.is-main');
  start.dataset.first = '';
  return page(
    'party-setup',
    el('h1.heading', {}, say('party.setup')),
    el(
      'div.party-games',
      {},
      ...games.map(({ id, title, poster, isIn }) =>
        disabledIf(
          isIn && isLast,
          withValue(id, tile('party-game', poster[0], say(title), onOff(isIn), isIn ? '' : '.is-out')),
        ),
      ),
    ),
    row(
      homeTile(),
      tile('party-length', ICONS.stopwatch, say('party.length'), partyLength(rounds)),
      tile('teams', ICONS.flag, say('party.teams'), teamSizes?.join(' : ') ?? onOff(false)),
      start,
    ),
  );
}

export function teamsView(animals: AnimalChoice[], teams: readonly Animal[][]): HTMLElement {
  const panel = (members: Animal[], team: number): HTMLElement =>
    inColourOf(
      team,
      el(
        'div.panel.team',
        {},
        el('h2.seat-name', {}, say('party.team', { number: team + 1 })),
        el('p', {}, ...members.map((animal) => icon(ANIMAL_PICTURES[animal], say(`animals.${animal}`)))),
      ),
    );
  return page(
    'teams',
    el('h1.heading', {}, say('party.pickTeams')),
    animalRow(animals),
    row(...teams.map(panel)),
    row(
      tile('back', ICONS.flag, say('timing.done'), undefined, '.is-main'),
      disabledIf(teams.flat().length === 0, tile('no-teams', ICONS.broom, say('party.noTeams'))),
    ),
  );
}
