import { el, icon } from '../core/dom';
import type { Phrase } from '../words/message';
import { say } from '../words/say';
import { ICONS } from './icons';

export interface GoalNews {
  met: { text: Phrase }[];
  standing: { text: Phrase; picture: string }[];
}

export function goalList({ met, standing }: GoalNews): HTMLElement | undefined {
  const done = say('goals.done', { goals: met.map(({ text }) => say(text)) });
  const news = met.length > 0 && el('p.goal.is-met', {}, icon(ICONS.star), done);
  const goals = standing.map(({ text, picture }) => el('p.goal', {}, icon(picture), say(text)));
  return news || goals.length > 0
    ? el('div.goals', { role: 'group', 'aria-label': say('goals.heading') }, news, ...goals)
    : undefined;
}
