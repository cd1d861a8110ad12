import { button, el } from '../../core/dom';
import { page } from '../elements';
import type { Referee } from '../referee';
import type { Rounds } from '../rounds';
import type { Screen } from '../screens';

export function playingScreen({ rounds, referee }: { rounds: Rounds; referee: Referee }): Screen {
  const pause = (): void => referee.interrupt('player');
  return {
    render() {
      // A hand pauses by dropping: a button in the field of play would be picked by accident.
      const pauseButton = button('pause', '.pause-button', el('span.unseen', {}, 'Pause'));
      Object.assign(pauseButton.dataset, { noHand: '', noFocus: '' });
      return page('playing', el('h1.unseen', {}, 'Playing'), pauseButton);
    },
    actions: { pause },
    back: pause,
    update: () => rounds.update(),
  };
}
