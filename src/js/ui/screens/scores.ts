import { el, icon } from '../../core/dom';
import type { Phrase } from '../../words/message';
import { say } from '../../words/say';
import { homeTile, page, row, scoreList, tile, type Board } from '../elements';
import { fitted } from '../fitted';
import { ICONS } from '../icons';

export function scoresView(
  heading: string,
  boards: { name: Phrase; modeName?: Phrase; picture: string; board: Board | undefined }[],
  pageLabel: string,
): HTMLElement {
  const panels = boards.map(({ name, modeName, picture, board }) =>
    el(
      'div.panel.board',
      {},
      el('h2', {}, icon(picture), say(name), modeName && ' ', fitted(el('small', {}, modeName && say(modeName)))),
      scoreList(board),
    ),
  );
  return page(
    'scores',
    el('h1.heading', {}, heading),
    el('div.boards', {}, ...panels),
    row(homeTile(), tile('more', ICONS.later, say('common.more'), pageLabel)),
  );
}
