import type { Animal } from '../../core/animals';
import { everyone } from '../../core/players';
import { SOUNDS } from '../../core/sounds';
import { playerAt } from '../../tracking/roster/state';
import { joinView } from '../../ui/screens/join';
import { say } from '../../words/say';
import type { Screen } from '../screen-machine';
import { AnimalPages } from './choosers';
import type { ScreenContext } from './context';

/** With every seat taken, there is this long to see who is who. */
const FULL_MS = 1200;
/** A hand on the animals is waited for, but only this long in all. */
const MOST_CHOOSING_MS = 6000;

/** Before a round for several people across the room: the free seats go to the likeliest people. */
export function joinScreen(context: ScreenContext): Screen {
  const { config, lineup, policy, input, ui, audio, screens, rounds } = context;
  const [{ options }, { notices, handMenu }] = [config, ui];
  const animals = new AnimalPages(context);
  let [fullMs, shown, choosingMs] = [0, 0, 0];
  const taken = (): boolean[] => {
    const { roster } = input.camera;
    return everyone(options.players).map(
      (seat) => roster.seating === 'joining' && playerAt(roster, seat)?.isPresent === true,
    );
  };
  /** With nobody seated, as by a mouse, every seat stays open. */
  const start = (): void =>
    rounds.picked && rounds.play(rounds.picked, taken().filter(Boolean).length || options.players, true);

  return {
    render: () =>
      joinView(rounds.picked ? say(rounds.picked.title) : '', taken(), policy.hasProfiles ? animals.shown : undefined),
    actions: {
      start,
      more: animals.turn,
      // A click is for the first who is still a guest.
      who: (animal) =>
        lineup.pick(
          (handMenu.isPicking ? handMenu.picker : undefined) ??
            Math.max(0, lineup.animals.slice(0, options.players).indexOf(undefined)),
          animal as Animal,
        ),
    },
    enter() {
      [fullMs, shown, choosingMs] = [0, 0, 0];
      animals.reset();
    },
    update(elapsedMs) {
      const players = taken().filter(Boolean).length;
      if (players > shown) audio.play(SOUNDS.reward, 2 * players);
      if (players !== shown) {
        notices.announce(say('join.taken', { count: players, all: options.players }));
        screens.refresh();
      }
      shown = players;
      const wasDue = fullMs >= FULL_MS;
      const isChoosing = handMenu.hovered.some((button) => button?.closest('.animals'));
      choosingMs += isChoosing ? elapsedMs : 0;
      fullMs = players === options.players && !(isChoosing && choosingMs < MOST_CHOOSING_MS) ? fullMs + elapsedMs : 0;
      if (fullMs >= FULL_MS && !wasDue) start();
    },
  };
}
