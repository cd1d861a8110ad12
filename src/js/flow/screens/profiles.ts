import type { Animal } from '../../core/animals';
import { deleteProfile } from '../../platform/save-format';
import { profilesView } from '../../ui/screens/profiles';
import { MENU_ENTRIES } from '../menu-entries';
import { boardOf, listBoards } from '../round/boards';
import type { Screen } from '../screen-machine';
import { abilityActions, AnimalPages } from './choosers';
import type { ScreenContext } from './context';

/** Each seat says who it is, and sees and changes what is its own. */
export function profilesScreen(context: ScreenContext): Screen {
  const { config, lineup, teams, input, ui, screens } = context;
  const animals = new AnimalPages(context);
  /** Deleting takes two picks. */
  let doomed: Animal | undefined;
  let pointing: number | undefined;
  let wasTyping = false;
  const isTyping = (): boolean => document.activeElement instanceof HTMLInputElement;
  const seat = (): number => lineup.selected ?? 0;

  function select(next: number): void {
    [lineup.selected, doomed] = [next, undefined];
    screens.refresh();
  }

  function forget(): void {
    const animal = lineup.animalAt(seat());
    if (animal && animal === doomed) {
      teams.remove(animal);
      lineup.pick(seat(), animal);
      config.store.update((save) => deleteProfile(save, animal));
    }
    doomed = lineup.animalAt(seat());
    screens.refresh();
  }

  return {
    // A name that is being typed must not be replaced under the caret.
    get isStatic() {
      return isTyping() && !ui.handMenu.isPicking;
    },
    enter(from) {
      if (from === 'stretch') return;
      [lineup.selected, doomed, pointing] = [0, undefined, undefined];
      animals.reset();
    },
    render() {
      const profile = lineup.profileAt(seat());
      const boards = listBoards(MENU_ENTRIES, (key) => key in (profile?.best ?? {}));
      const bestIn = (id: string): number => {
        const own = boards.filter(({ game }) => game.id === id);
        const [current, earlier] = [false, true].map((isOld) =>
          Math.max(
            0,
            ...own
              .filter(({ isEarlier = false }) => isEarlier === isOld)
              .map((board) => profile?.best[boardOf(board)] ?? 0),
          ),
        );
        return current || earlier;
      };
      return profilesView({
        players: Math.max(config.options.players, seat() + 1),
        seat: seat(),
        animals: animals.shown,
        abilities: lineup.settingsAt(seat()),
        profile,
        bests: MENU_ENTRIES.map(({ id, title, poster }) => ({ title, picture: poster[0], points: bestIn(id) })),
        isDeleting: doomed !== undefined && doomed === lineup.animalAt(seat()),
        rename: (name) => lineup.update(seat(), (own) => (own.name = name)),
      });
    },
    actions: {
      ...abilityActions(lineup),
      who: (animal) => lineup.pick(seat(), animal as Animal),
      seat: (value) => select(Number(value)),
      more: animals.turn,
      'delete-player': forget,
    },
    update() {
      // A click that leaves the field must find its button still there.
      if (wasTyping !== (wasTyping = isTyping()) && document.body.dataset.input === 'keys') screens.refresh();
      const player = input.cursors.all.find(({ source }) => source === 'camera')?.player;
      if (player !== undefined && player !== pointing) select((pointing = player));
    },
  };
}
