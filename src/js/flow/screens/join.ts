import { everyone } from '../../core/players';
import { SOUNDS } from '../../core/sounds';
import { playerAt } from '../../tracking/roster/state';
import { joinView } from '../../ui/screens/join';
import { say } from '../../words/say';
import type { Screen } from '../screen-machine';
import type { ScreenContext } from './context';

/** With every seat taken, there is this long to see who is who. */
const FULL_MS = 1200;

/** Before a round for several people across the room: the free seats go to the likeliest people. */
export function joinScreen({
  config: { options },
  input,
  ui: { notices },
  audio,
  screens,
  rounds,
}: ScreenContext): Screen {
  let [fullMs, shown] = [0, 0];
  const taken = (): boolean[] => {
    const { roster } = input.camera;
    return everyone(options.players).map(
      (seat) => roster.seating === 'joining' && playerAt(roster, seat)?.isPresent === true,
    );
  };
  /** With nobody seated, as by a mouse, every seat stays open. */
  const start = (): void =>
    rounds.picked && rounds.play(rounds.picked, taken().filter(Boolean).length || options.players);

  return {
    render: () => joinView(rounds.picked ? say(rounds.picked.title) : '', taken()),
    actions: { start },
    enter: () => void ([fullMs, shown] = [0, 0]),
    update(elapsedMs) {
      const players = taken().filter(Boolean).length;
      if (players > shown) audio.play(SOUNDS.reward, 2 * players);
      if (players !== shown) {
        notices.announce(say('join.taken', { count: players, all: options.players }));
        screens.refresh();
      }
      shown = players;
      const wasDue = fullMs >= FULL_MS;
      fullMs = players === options.players ? fullMs + elapsedMs : 0;
      if (fullMs >= FULL_MS && !wasDue) start();
    },
  };
}
