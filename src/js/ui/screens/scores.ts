import { el, icon } from '../../core/dom';
import { page, scoreList, tile, type Board } from '../elements';
import { ICONS } from '../icons';

export function scoresView(boards: { name: string; picture: string; board: Board | undefined }[]): HTMLElement {
  const panels = boards.map(({ name, picture, board }) =>
    el('div.panel.board', {}, el('h2', {}, icon(picture), name), scoreList(board)),
  );
  return page(
    'scores',
    el('h1.heading', {}, 'Best scores'),
    el('div.boards', {}, ...panels),
    tile('home', ICONS.home, 'Home'),
  );
}
