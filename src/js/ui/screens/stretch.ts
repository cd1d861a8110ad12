import { el } from '../../core/dom';
import { say } from '../../words/say';
import { page, row, tile } from '../elements';
import { ICONS } from '../icons';

/** It keeps to the top and the bottom, and leaves the middle to the player. */
export function stretchView(instruction: string): HTMLElement {
  return page(
    'stretch',
    el(
      'div.panel.question',
      {},
      el('h1', {}, say('body.stretchHeading')),
      el('p', {}, instruction),
      el('div.progress'),
    ),
    row(tile('back', ICONS.earlier, say('common.back')), tile('stretch-full', ICONS.arm, say('body.fullReach'))),
  );
}
