import { el, icon } from '../../core/dom';
import { logo, page } from '../elements';
import { ICONS } from '../icons';

/** With a `toy`, a picture of what shows, a hand goes straight into that game. */
export function attractView(isByHand: boolean, toy: string | undefined): HTMLElement {
  const [words, picture] = isByHand ? ['Raise a hand ', ICONS.wave] : ['Press any key ', ICONS.gamepad];
  const purpose = isByHand && toy ? [' to pop them ', icon(toy)] : [' to play'];
  return page('attract', el('div.invitation', {}, logo(), el('p.caption', {}, words, icon(picture), ...purpose)));
}
