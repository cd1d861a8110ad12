import { button, el } from '../../core/dom';
import { page } from '../elements';

export function playingView(): HTMLElement {
  // A hand pauses by dropping: a button in the field of play would be picked by accident.
  const pause = button('pause', '.pause-button', el('span.unseen', {}, 'Pause'));
  Object.assign(pause.dataset, { noHand: '', noFocus: '' });
  return page('playing', el('h1.unseen', {}, 'Playing'), pause);
}
