import { keepPauseUnder, playingView } from '../../ui/screens/playing';
import type { Screen } from '../screen-machine';
import type { ScreenContext } from './context';

export function playingScreen({ input: { cursors }, playfield: { stage }, rounds, pauses }: ScreenContext): Screen {
  const pause = (): void => pauses.interrupt('player');
  addEventListener('contextmenu', (event) => {
    // A finger that rests on a touch screen asks for this menu too.
    if (!stage.round || event.button !== 2) return;
    event.preventDefault();
    pause();
  });
  return {
    render: () => playingView(Boolean(stage.round?.tutorial)),
    actions: { pause, skip: () => rounds.advance() },
    back: pause,
    update() {
      if (stage.round?.game.isSteeredAcross) keepPauseUnder(cursors.all.find(({ source }) => source === 'mouse'));
      if (stage.isOver) rounds.advance();
    },
  };
}
