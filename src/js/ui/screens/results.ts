import { button, el, icon } from '../../core/dom';
import { formatPoints, inColourOf, page, playerBadge, row, scoreList, tile, type Board } from '../elements';
import { goalList, type GoalNews } from '../goal-list';
import { ICONS } from '../icons';
import { podium } from './party';

interface Results {
  headline: string;
  picture: string;
  scores: number[];
  stats: { label: string; value: number }[];
  boardName: string;
  board: Board | undefined;
  /** The places on the board that were just won, from 0. */
  places: number[];
  /** A picture from the replay, if there is one. */
  still: string | undefined;
  goals: GoalNews;
  isPodium?: boolean;
}

export function resultsView({
  headline,
  picture,
  scores,
  stats,
  boardName,
  board,
  places,
  still,
  goals,
  isPodium,
}: Results): HTMLElement {
  const total = (points: number, player: number): HTMLElement =>
    inColourOf(player, el('p.total', {}, playerBadge(player, scores.length), el('b', {}, formatPoints(points))));
  const main = el(
    'div.results-main',
    {},
    !isPodium && icon(places.includes(0) ? ICONS.trophy : picture),
    el(scores.length > 1 ? 'h1.is-long' : 'h1', {}, headline),
    isPodium ? podium(scores) : el(scores.length > 2 ? 'div.totals.is-many' : 'div.totals', {}, ...scores.map(total)),
    el('p.stats', {}, ...stats.map(({ label, value }) => el('span', {}, `${label} `, el('b', {}, String(value))))),
  );
  const best = el('div.results-best', {}, el('h2', {}, `Best · ${boardName}`), scoreList(board, places));
  const replay =
    still &&
    button(
      'replay',
      '.tile.replay-still',
      el('img', { src: still, alt: '', draggable: 'false' }),
      el('b', {}, 'Watch replay'),
    );
  const again = tile('again', picture, 'Play again', undefined, '.is-main');
  again.dataset.first = '';
  return page(
    'results',
    el('div.panel.results', {}, replay, main, best),
    goalList(goals),
    row(again, tile('home', ICONS.home, 'Home')),
  );
}
