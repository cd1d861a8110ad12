import { el, icon } from '../../core/dom';
import type { Phrase } from '../../words/message';
import { say } from '../../words/say';
import { boardMarks, homeTile, page, row, scoreList, tile, type Board, type BoardKind } from '../elements';
import { ICONS } from '../icons';

interface ShownBoard extends BoardKind {
  name: Phrase;
  modeName: Phrase | undefined;
  picture: string;
  isEarlier?: boolean;
  scores: Board | undefined;
}

export function scoresView(boards: ShownBoard[], pageLabel: string): HTMLElement {
  const panels = boards.map(({ name, modeName, picture, scores, isEarlier, ...kind }) =>
    el(
      'div.panel.board',
      {},
      el(
        'h2',
        {},
        icon(picture),
        say(name),
        modeName && ' ',
        modeName && el('small', {}, say(modeName)),
        isEarlier && el('small.earlier', {}, say('scores.earlier')),
        boardMarks(kind),
      ),
      scoreList(scores),
    ),
  );
  return page(
    'scores',
    el('h1.heading', {}, say('scores.heading')),
    el('div.boards', {}, ...panels),
    row(homeTile(), tile('more', ICONS.later, say('common.more'), pageLabel)),
  );
}
