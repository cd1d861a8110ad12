import type { Phrase } from '../../words/message';

/** Something to aim for within one round, judged from the rules' events. */
export interface Goal {
  /** Saved once met, so it must not change. */
  id: string;
  text: Phrase;
  /** It takes `times` events of this type, each with at least these figures. `true` is 1, and any thing counts as true. */
  event: string;
  atLeast?: Record<string, number>;
  times?: number;
}

const STANDING = 3;

/** The first few that are not met, taking from each game's list in turn, so that they range over all games. */
export function standingGoals<Each extends Goal>(lists: readonly (readonly Each[])[], met: readonly string[]): Each[] {
  const longest = Math.max(...lists.map(({ length }) => length));
  const inTurn = Array.from({ length: longest }, (_, rank) => lists.flatMap((list) => list[rank] ?? [])).flat();
  return inTurn.filter(({ id }) => !met.includes(id)).slice(0, STANDING);
}

/** Counts one round's events towards some goals. */
export class GoalJudge<Each extends Goal> {
  private readonly counts = new Map<Each, number>();

  constructor(private readonly goals: readonly Each[]) {}

  /** The goals that this event completes. */
  note(event: unknown): Each[] {
    return this.goals.filter((goal) => {
      if (!matches(goal, event as Record<string, unknown>)) return false;
      this.counts.set(goal, (this.counts.get(goal) ?? 0) + 1);
      return this.counts.get(goal) === (goal.times ?? 1);
    });
  }
}

function matches({ event: type, atLeast = {} }: Goal, event: Record<string, unknown>): boolean {
  const figure = (value: unknown): number => (typeof value === 'number' ? value : Number(Boolean(value)));
  return event.type === type && Object.entries(atLeast).every(([name, least]) => figure(event[name]) >= least);
}
