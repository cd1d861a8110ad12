import { button, el } from '../../core/dom';
import { say } from '../../words/say';
import { page } from '../elements';

export function playingView(): HTMLElement {
  // A hand pauses by dropping: a button in the field of play would be picked by accident.
  const pause = button('pause', '.pause-button', el('span.unseen', {}, say('hud.pause')));
  Object.assign(pause.dataset, { noHand: '', noFocus: '' });
  return page('playing', el('h1.unseen', {}, say('hud.playing')), pause);
}
