import { el, icon } from '../../core/dom';
import { formatNumber, say } from '../../words/say';
import { homeTile, page, row, tile } from '../elements';
import { goalList, type GoalNews } from '../goal-list';
import { ICONS } from '../icons';
import { markList, medalHeadline, medalIcon } from '../medals';

interface ChallengeResults {
  name: string;
  medal: number;
  rounds: { picture: string; score: number; marks: number[] }[];
  goals: GoalNews;
  /** The picture of the tour's next stop, if that is open. */
  next: string | undefined;
  isTour: boolean;
  hasReplay: boolean;
  isBesidePlayers: boolean;
}

export function challengeResultsView({
  name,
  medal,
  rounds,
  goals,
  next,
  isTour,
  hasReplay,
  isBesidePlayers,
}: ChallengeResults): HTMLElement {
  const again = tile('again', ICONS.swap, say('results.again'), undefined, next ? '' : '.is-main');
  const onwards = next && tile('next-stop', next, say('tour.next'), undefined, '.is-main');
  (onwards || again).dataset.first = '';
  return page(
    `results.is-challenge${isBesidePlayers ? '.is-beside' : ''}`,
    el(
      'div.panel.challenge',
      {},
      el('div.medal', {}, medalIcon(medal) ?? icon(ICONS.flag)),
      el(
        'div',
        {},
        el('small', {}, name),
        el('h1', {}, medalHeadline(medal)),
        ...rounds.map(({ picture, score, marks }) =>
          el('div.challenge-round', {}, icon(picture), el('b', {}, formatNumber(score)), markList(marks, score)),
        ),
      ),
    ),
    goalList({ ...goals, standing: [] }),
    row(
      onwards,
      again,
      hasReplay && tile('replay', ICONS.film, say('replay.heading')),
      isTour && tile('tour', ICONS.map, say('tour.map')),
      homeTile(),
    ),
  );
}
