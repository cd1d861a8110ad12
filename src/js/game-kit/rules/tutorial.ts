import { everyone } from '../../core/players';
import type { Pointer } from '../../input/pointer';
import type { Skeleton } from '../../input/skeleton';
import { Attempt, type Gesture } from './gestures';
import { areasOf } from './player-areas';
import type { Rules, Setup, Stat, Target } from './rules';

export interface TutorialEvent {
  type: 'practised';
  attempt: Attempt;
}

/** Seconds: before a move counts, so that it is seen first; that others get once one has made it; and of cheering. */
const TIME = { first: 0.6, others: 4, cheer: 0.9 };

/** Waits for each player to make a game's move once. Nobody is kept for longer than `patience`, in seconds. */
export class TutorialRules implements Rules<TutorialEvent> {
  readonly scores: number[];
  /** Of those who are there. */
  attempts: Attempt[] = [];
  time = 0;
  private endsAt: number;
  private readonly byPlayer: Attempt[] = [];

  constructor(
    private readonly setup: Setup,
    readonly gesture: Gesture,
    /** The move is made where the body is, and not in a lane. */
    private readonly isByBody: boolean,
    patience: number,
  ) {
    this.scores = everyone(setup.players).map(() => 0);
    this.endsAt = patience;
  }

  get isOver(): boolean {
    return this.time >= this.endsAt;
  }

  get isEveryoneDone(): boolean {
    return this.attempts.length > 0 && this.attempts.every(({ isDone }) => isDone);
  }

  step(seconds: number, pointers: readonly Pointer[], skeletons: readonly Skeleton[]): readonly TutorialEvent[] {
    const { setup, gesture } = this;
    this.time += seconds;
    this.attempts = areasOf(setup, this.isByBody ? skeletons : []).map((area) =>
      Object.assign((this.byPlayer[area.player] ??= new Attempt(gesture, setup.field, area)), { area }),
    );
    const open = this.time < TIME.first ? [] : this.attempts.filter(({ isDone }) => !isDone);
    for (const attempt of open)
      attempt.step(
        seconds,
        pointers,
        skeletons.find(({ isFar, player }) => isFar && player === attempt.area.player),
      );
    const made = open.filter(({ isDone }) => isDone);
    if (made.length > 0)
      this.endsAt = this.isEveryoneDone ? this.time + TIME.cheer : Math.min(this.endsAt, this.time + TIME.others);
    return made.map((attempt) => ({ type: 'practised', attempt }));
  }

  targets(): Target[] {
    return this.attempts
      .filter(({ isDone }) => !isDone)
      .map(({ place, radius, area: { player } }) => ({
        ...place,
        id: -1 - player,
        kind: 'practice',
        face: this.gesture,
        radius,
        seat: player,
      }));
  }

  stats(): Stat[] {
    return [];
  }
}
