import { el, icon } from '../core/dom';
import { formatNumber, say } from '../words/say';
import { ICONS } from './icons';

const MEDALS = ['bronze', 'silver', 'gold'] as const;

/** From 1 for bronze. There is nothing for 0. */
export function medalIcon(medal: number): HTMLElement | undefined {
  const name = MEDALS[medal - 1];
  return name && icon(ICONS[name], say(`medals.${name}`));
}

export function medalHeadline(medal: number): string {
  return say(medal > 0 ? `medals.${MEDALS[medal - 1]}` : 'results.tryAgain');
}

/** What each medal takes. With a `score`, those that it falls short of are dimmed. */
export function markList(marks: readonly number[], score = Infinity): HTMLElement {
  return el(
    'p.marks',
    {},
    ...marks.map((mark, index) =>
      el(score < mark ? 'span.is-missed' : 'span', {}, medalIcon(index + 1), formatNumber(mark)),
    ),
  );
}
