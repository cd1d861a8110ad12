import { el, icon } from '../../core/dom';
import { page, scoreList, tile, type Board } from '../elements';
import { ICONS } from '../icons';

export function scoresView(
  heading: string,
  boards: { name: string; picture: string; board: Board | undefined }[],
): HTMLElement {
  const panels = boards.map(({ name, picture, board }) =>
    el('div.panel.board', {}, el('h2', {}, icon(picture), name), scoreList(board)),
  );
  return page(
    'scores',
    el('h1.heading', {}, heading),
    el('div.boards', {}, ...panels),
    tile('home', ICONS.home, 'Home'),
  );
}
