import { playingView } from '../../ui/screens/playing';
import type { Referee } from '../referee';
import type { Rounds } from '../rounds';
import type { Screen } from '../screen-switch';

export function playingScreen(rounds: Rounds, referee: Referee): Screen {
  const pause = (): void => referee.interrupt('player');
  return { render: playingView, actions: { pause }, back: pause, update: () => rounds.update() };
}
