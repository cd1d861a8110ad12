import { el, icon } from '../core/dom';
import { ICONS } from './icons';

export interface GoalNews {
  met: { text: string }[];
  standing: { text: string; picture: string }[];
  /** The name of a blade that has just been earned. */
  earned: string | undefined;
}

export function goalList({ met, standing, earned }: GoalNews): HTMLElement | undefined {
  const reward = earned ? ` New blade: ${earned}!` : '';
  const news =
    met.length > 0 &&
    el('p.goal.is-met', {}, icon(ICONS.star), `Done: ${met.map(({ text }) => text).join(', ')}.${reward}`);
  const goals = standing.map(({ text, picture }) => el('p.goal', {}, icon(picture), text));
  return news || goals.length > 0
    ? el('div.goals', { role: 'group', 'aria-label': 'Goals' }, news, ...goals)
    : undefined;
}
