import { button, el } from '../../core/dom';
import type { ScreenPoint } from '../../core/math';
import { say } from '../../words/say';
import { page } from '../elements';

export function playingView(isTutorial: boolean): HTMLElement {
  // A hand pauses by dropping: a button in the field of play would be picked by accident.
  const pause = button('pause', '.pause-button', el('span.unseen', {}, say('hud.pause')));
  Object.assign(pause.dataset, { noHand: '', noFocus: '' });
  const skip = button('skip', '.pill.skip-button', say('tutorial.skip'));
  skip.dataset.noHand = '';
  return page(
    'playing',
    el('h1.unseen', {}, say(isTutorial ? 'tutorial.heading' : 'hud.playing')),
    isTutorial && skip,
    pause,
  );
}

/** Without a mouse, the button goes back to its corner. */
export function keepPauseUnder(mouse: ScreenPoint | undefined): void {
  const pause = document.querySelector<HTMLElement>('.pause-button');
  pause?.classList.toggle('is-following', mouse !== undefined);
  if (mouse) pause?.style.setProperty('--x', `${Math.round(mouse.x)}px`);
}
