import type { Animal } from '../../core/animals';
import { GAMES } from '../../game/games';
import { partySetupView, teamsView } from '../../ui/screens/party-setup';
import { PARTY } from '../menu-entries';
import type { Screen } from '../screen-machine';
import { AnimalPages } from './choosers';
import type { ScreenContext } from './context';

export function partySetupScreen({ config, teams, rounds }: ScreenContext): Screen {
  const skipped = (): string[] => config.options.partySkips.split(',').filter(Boolean);
  return {
    render: () =>
      partySetupView(
        GAMES.map((game) => ({ ...game, isIn: !skipped().includes(game.id) })),
        config.options.partyRounds,
        teams.areSet ? teams.members.map(({ length }) => length) : undefined,
      ),
    actions: {
      'party-length': () => config.step('partyRounds'),
      'party-game': (id) =>
        config.keep({
          partySkips: String(skipped().includes(id) ? skipped().filter((other) => other !== id) : [...skipped(), id]),
        }),
      'play-party': () => rounds.pick(PARTY),
    },
  };
}

/** Before a party, or between its rounds. */
export function teamsScreen(context: ScreenContext): Screen {
  const { teams, screens } = context;
  const animals = new AnimalPages(context);
  return {
    enter: () => animals.reset(),
    render: () =>
      teamsView(
        animals.shown.map((choice) => {
          const team = teams.teamOf(choice.animal);
          return {
            ...choice,
            owner: team < 0 ? undefined : { colour: team, mark: String(team + 1) },
            isDisabled: team < 0 && teams.isFull,
          };
        }),
        teams.members,
      ),
    actions: {
      who(animal) {
        teams.pick(animal as Animal);
        screens.refresh();
      },
      'no-teams'() {
        teams.members = [[], []];
        screens.refresh();
      },
      more: animals.turn,
    },
  };
}
