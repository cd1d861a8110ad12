import { el, icon } from '../../core/dom';
import { logo, page } from '../elements';
import { ICONS } from '../icons';

export function attractView(isByHand: boolean): HTMLElement {
  const [words, picture] = isByHand ? ['Raise a hand ', ICONS.wave] : ['Press any key ', ICONS.gamepad];
  return page('attract', el('div.invitation', {}, logo(), el('p.caption', {}, words, icon(picture), ' to play')));
}
