import { el } from '../../core/dom';
import { say } from '../../words/say';
import { logo, page } from '../elements';
import { illustrated } from '../illustrated';

/** With a `toy`, a picture of what shows, a hand goes straight into that game. */
export function attractView(isByHand: boolean, toy: string | undefined): HTMLElement {
  const words = say(!isByHand ? 'attract.key' : toy ? 'attract.pop' : 'attract.raise');
  return page('attract', el('div.invitation', {}, logo(), el('p.caption', {}, ...illustrated(words, toy))));
}
