import { button, el, icon } from '../../core/dom';
import type { Phrase } from '../../words/message';
import { formatNumber, say } from '../../words/say';
import {
  boardMarks,
  inColourOf,
  homeTile,
  page,
  playerBadge,
  row,
  scoreList,
  tile,
  type Board,
  type BoardKind,
} from '../elements';
import { goalList, type GoalNews } from '../goal-list';
import { ICONS } from '../icons';
import { podium } from './party';

const PHOTOS_SHOWN = 6;

interface Results {
  headline: string;
  picture: string;
  scores: number[];
  stats: { label: Phrase; value: number }[];
  boardName: string;
  kind: BoardKind;
  board: Board | undefined;
  /** The places on the board that were just won, from 0. */
  places: number[];
  /** A picture from the replay, if there is one. */
  still: string | undefined;
  photos: string[];
  goals: GoalNews;
  isPodium?: boolean;
  /** It leaves the left of the screen to them. */
  isBesidePlayers: boolean;
}

export function resultsView({
  headline,
  picture,
  scores,
  stats,
  boardName,
  kind,
  board,
  places,
  still,
  photos,
  goals,
  isPodium,
  isBesidePlayers,
}: Results): HTMLElement {
  const total = (points: number, player: number): HTMLElement =>
    inColourOf(player, el('p.total', {}, playerBadge(player, scores.length), el('b', {}, formatNumber(points))));
  const main = el(
    'div.results-main',
    {},
    !isPodium && icon(places.includes(0) ? ICONS.trophy : picture),
    el(scores.length > 1 ? 'h1.is-long' : 'h1', {}, headline),
    isPodium ? podium(scores) : el(scores.length > 2 ? 'div.totals.is-many' : 'div.totals', {}, ...scores.map(total)),
    el(
      'p.stats',
      {},
      ...stats.map(({ label, value }) => el('span', {}, say(label), ' ', el('b', {}, formatNumber(value)))),
    ),
  );
  const best = el(
    'div.results-best',
    {},
    el('h2', {}, say('results.board', { board: boardName }), boardMarks(kind)),
    scoreList(board, places),
  );
  const replay =
    still &&
    button(
      'replay',
      '.tile.replay-still',
      el('img', { src: still, alt: '', draggable: 'false' }),
      el('b', {}, say('results.replay')),
    );
  const again = tile('again', picture, say('results.again'), undefined, '.is-main');
  again.dataset.first = '';
  return page(
    `results${photos.length > 0 ? '.has-photos' : ''}${isBesidePlayers ? '.is-beside' : ''}`,
    el('div.panel.results', {}, !isBesidePlayers && replay, main, best),
    photos.length > 0 && photoStrip(photos),
    goalList(goals),
    row(again, isBesidePlayers && still && tile('replay', ICONS.film, say('replay.heading')), homeTile()),
  );
}

/** A few from all through the round. */
function photoStrip(photos: string[]): HTMLElement {
  const count = Math.min(PHOTOS_SHOWN, photos.length);
  const shown = Array.from({ length: count }, (_, index) => photos[Math.floor((index * photos.length) / count)]);
  return el(
    'div.photos',
    { role: 'img', 'aria-label': say('results.photos') },
    ...shown.map((src) => el('img', { src, alt: '', draggable: 'false' })),
  );
}
