import type { Config } from '../config';
import type { Art } from '../game/art';
import type { Display } from '../game/display';
import { GAMES } from '../game/games';
import type { Webcam } from '../tracking/camera/webcam';
import type { Problems } from './problems';
import type { Rounds } from './rounds';
import type { Screens } from './screens';

interface Parts {
  config: Config;
  webcam: Webcam;
  display: Display;
  art: Art;
  screens: Screens;
  rounds: Rounds;
  problems: Problems;
}

/** From the first screen to the title, or to the round that the link asks for. Resolves once every game's art is in. */
export async function openArcade({ config, webcam, display, art, screens, rounds, problems }: Parts): Promise<void> {
  const { options } = config;
  let linked = GAMES.find(({ id }) => id === options.game);
  rounds.started.on(() => (linked = undefined));

  function proceed(): void {
    webcam.setWanted(options.shouldUseCamera, options.cameraId);
    const isWaiting = screens.current === 'loading';
    if (display.state !== 'on' || webcam.state === 'starting' || !(isWaiting || screens.current === 'title')) return;
    const game = webcam.problem && !problems.isRemotePlay ? undefined : linked;
    if (game) rounds.play(game);
    else if (isWaiting) screens.show('title');
  }

  screens.show('loading');
  await display.start();
  for (const { changed } of [config, webcam, display]) changed.on(proceed);
  proceed();
  // What fails here is tried again, with a message, when the game is picked.
  await Promise.allSettled(GAMES.map((game) => art.load(game.art)));
}
