import { barSeconds, type Score } from '../../../core/score';
import type { Setup, SongClock } from '../../../game-kit/rules/rules';
import { chartOf, startOf, type Cue } from './chart';
import { SONGS } from './songs';
import { ABSENCE, COUNT_IN, FLIGHT, GENTLE, RUN_UP, WINDOW } from './tuning';

/** The share of the way to the audio clock that is gone on each frame. That clock moves in steps. */
const PULL = 0.15;

/** Where the song has got to, and the cues that are about to be due. */
export class Song implements SongClock {
  position: number;
  readonly seconds: number;
  /** Seconds: of a beat, and of a note's flight. */
  readonly beat: number;
  readonly flight: number;
  private dealtUntil: number;
  private leftAt: number | undefined;
  private readonly charts: Cue[][];

  constructor({ mode, twist, isGentle }: Setup) {
    const [name, difficulty] = mode.split('-');
    const score: Score = SONGS[name as keyof typeof SONGS];
    const isHard = difficulty === 'hard' && !twist && !isGentle;
    const start = twist ? startOf(score, twist) : 0;
    this.charts = ([1, 2] as const).map((hands) => chartOf(score, isHard, hands));
    this.seconds = score.seconds ?? 0;
    this.beat = barSeconds(score) / score.beats;
    this.flight = (isHard ? FLIGHT.hard : FLIGHT.easy) * (isGentle ? GENTLE.flight : 1);
    this.position = start - COUNT_IN;
    this.dealtUntil = start - this.beat / 2;
  }

  follow(heard: number): void {
    this.position += PULL * (heard - this.position);
  }

  /** Returns whether it has gone back, to just before the players went out of sight. */
  advance(seconds: number, isEmpty: boolean): boolean {
    const { leftAt } = this;
    this.position += seconds;
    this.leftAt = isEmpty ? (leftAt ?? this.position) : undefined;
    if (isEmpty || leftAt === undefined || this.position - leftAt < ABSENCE) return false;
    this.dealtUntil = Math.min(this.dealtUntil, leftAt + WINDOW.hit);
    this.position = leftAt - RUN_UP;
    return true;
  }

  /** The cues that take flight now: for one hand, and for two. */
  deal(): Cue[][] {
    const [from, until] = [this.dealtUntil, Math.max(this.dealtUntil, this.position + this.flight)];
    this.dealtUntil = until;
    return this.charts.map((chart) => chart.filter(({ at }) => at > from && at <= until));
  }
}
