import type { Config } from '../../config';
import { everyone } from '../../core/players';
import { SOUNDS } from '../../core/sounds';
import type { Speaker } from '../../core/tone';
import type { Attraction } from '../../game/game';
import type { CameraRig } from '../../input/camera/camera-rig';
import { isNear } from '../../tracking/bodies/body';
import type { Notices } from '../../ui/notices';
import { joinView } from '../../ui/screens/join';
import { say } from '../../words/say';
import type { Rounds } from '../rounds';
import type { Screen, ScreenSwitch } from '../screen-switch';

/** With every seat taken, there is this long to see who is who. */
const FULL_MS = 1200;
/** This many can play by finger at a desk, and need no seating. */
const AT_A_DESK = 2;

/** Before a round for several people across the room: each raises a hand, and gets a seat. */
export function joinScreen(
  { options }: Config,
  { webcam, input }: CameraRig,
  notices: Notices,
  speaker: Speaker,
  screens: ScreenSwitch,
  rounds: Rounds,
): Screen & { play(game: Attraction): void } {
  let game: Attraction | undefined;
  let isAnyoneFar = false;
  let fullMs = 0;
  let shown = 0;
  const home = (): void => screens.show('title');
  const taken = (): boolean[] => everyone(options.players).map((player) => input.isPresent(player));
  webcam.sighted.on((sighting) => (isAnyoneFar = sighting.bodies.some((body) => !isNear(body, sighting))));

  /** With nobody seated, as by a mouse, every seat stays open. */
  function start(): void {
    const players = taken().filter(Boolean).length;
    if (players > 0) input.seats.closeUp();
    if (game) rounds.play(game, players || options.players);
  }

  return {
    play(chosen) {
      const { players } = rounds.ticketFor(chosen);
      if (webcam.arms !== 'on' || players === 1 || (players <= AT_A_DESK && !isAnyoneFar)) return rounds.play(chosen);
      [game, fullMs, shown] = [chosen, 0, 0];
      input.seats.all.length = 0;
      rounds.prepare(chosen);
      screens.show('join');
    },
    render: () => joinView(game ? say(game.title) : '', taken()),
    actions: { start, home },
    back: home,
    update(elapsedMs) {
      const players = taken().filter(Boolean).length;
      if (players > shown) speaker.play(SOUNDS.reward, 2 * players);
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
