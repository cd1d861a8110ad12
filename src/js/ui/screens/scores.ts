import { el, icon } from '../../core/dom';
import { page, row, scoreList, tile, type Board } from '../elements';
import { ICONS } from '../icons';

export function scoresView(
  heading: string,
  boards: { name: string; modeName?: string; picture: string; board: Board | undefined }[],
  pageLabel: string,
): HTMLElement {
  const panels = boards.map(({ name, modeName, picture, board }) =>
    el(
      'div.panel.board',
      {},
      el('h2', {}, icon(picture), name, modeName && ' ', el('small', {}, modeName)),
      scoreList(board),
    ),
  );
  return page(
    'scores',
    el('h1.heading', {}, heading),
    el('div.boards', {}, ...panels),
    row(tile('home', ICONS.home, 'Home'), tile('more', ICONS.later, 'More', pageLabel)),
  );
}
