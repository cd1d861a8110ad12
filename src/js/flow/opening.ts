import type { Problems } from './faults/problems';
import { MENU_ENTRIES, PARTY } from './menu-entries';
import type { ScreenContext } from './screens/context';

/** Once the camera has started, goes on to the title or to the round that the link asks for, or back into a party. */
export function leaveLoadingScreen(
  { config, input, screens, camera, rounds }: ScreenContext,
  problems: Problems,
): void {
  const { webcam } = input.camera;
  let linked = rounds.hasInterruptedParty ? PARTY : MENU_ENTRIES.find(({ id }) => id === config.options.game);
  if (linked) rounds.loader.prepare(linked);
  function proceed(): void {
    const isWaiting = screens.current === 'loading';
    if (webcam.state === 'starting' || !(isWaiting || screens.current === 'title')) return;
    const game = rounds.hasPlayed || rounds.party || (webcam.problem && !problems.isRemotePlay) ? undefined : linked;
    if (game && !camera.suits(game)) linked = undefined;
    if (game) rounds.play(game);
    else if (isWaiting) screens.send('home');
  }
  for (const { changed } of [config, webcam]) changed.on(proceed);
  proceed();
}
