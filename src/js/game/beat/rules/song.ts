import { barSeconds, type Score } from '../../../core/score';
import type { Setup } from '../../../game-kit/rules/rules';
import { SongTime } from '../../../game-kit/rules/song-time';
import { chartOf, startOf, type Cue } from './chart';
import { SONGS } from './songs';
import { COUNT_IN, FLIGHT, GENTLE, WINDOW } from './tuning';

/** Where the song has got to, and the cues that are about to be due. */
export class Song extends SongTime {
  readonly seconds: number;
  /** Seconds: of a beat, and of a note's flight. */
  readonly beat: number;
  readonly flight: number;
  private dealtUntil: number;

  private readonly charts: Cue[][];

  constructor({ mode, twist, isGentle }: Setup) {
    const [name, difficulty] = mode.split('-');
    const score: Score = SONGS[name as keyof typeof SONGS];
    const isHard = difficulty === 'hard' && !twist && !isGentle;
    const start = twist ? startOf(score, twist) : 0;
    super(start - COUNT_IN);
    this.charts = ([1, 2] as const).map((hands) => chartOf(score, isHard, hands));
    this.seconds = score.seconds ?? 0;
    this.beat = barSeconds(score) / score.beats;
    this.flight = (isHard ? FLIGHT.hard : FLIGHT.easy) * (isGentle ? GENTLE.flight : 1);

    this.dealtUntil = start - this.beat / 2;
  }

  override advance(seconds: number, isEmpty: boolean): number | undefined {
    const leftAt = super.advance(seconds, isEmpty);
    if (leftAt !== undefined) this.dealtUntil = Math.min(this.dealtUntil, leftAt + WINDOW.hit);
    return leftAt;
  }

  /** The cues that take flight now: for one hand, and for two. */
  deal(): Cue[][] {
    const [from, until] = [this.dealtUntil, Math.max(this.dealtUntil, this.position + this.flight)];
    this.dealtUntil = until;
    return this.charts.map((chart) => chart.filter(({ at }) => at > from && at <= until));
  }
}
