import type { Random } from '../../../core/random';
import { barSeconds, type Score } from '../../../core/score';
import type { Difficulty } from '../../../game-kit/rules/difficulty';
import type { Setup } from '../../../game-kit/rules/rules';
import { SongTime } from '../../../game-kit/rules/song-time';
import { chartOf, startOf, type Cue } from './chart';
import { PATTERNS } from './patterns';
import { SONGS } from './songs';
import { BARS_A_PHRASE, BLACKOUT_CHANCE, COUNT_IN, FLIGHT, GENTLE, HARDER, LEVEL_FOR, WINDOW } from './tuning';

/** How a few bars are played. */
interface SongPhrase {
  isHard: boolean;
  isBlackout: boolean;
  pattern: keyof typeof PATTERNS;
}

/** A cue as it is dealt. */
export type DealtCue = Cue & { flight: number; isBlackout: boolean };

/** Where the song has got to, and the cues that are about to be due. */
export class Song extends SongTime {
  readonly seconds: number;
  /** Seconds. */
  readonly beat: number;
  private readonly usualFlight: number;
  private dealtUntil: number;
  /** Easy and hard, each for one hand and for two. */
  private readonly charts: Cue[][][];
  private readonly isHard: boolean;
  private readonly phraseSeconds: number;
  /** By their number. Each is settled as its first note takes flight. */
  private readonly phrases: SongPhrase[] = [];
  private readonly random: Random;

  constructor(
    { mode, twist, isGentle, random }: Setup,
    private readonly difficulty: Difficulty,
  ) {
    const [name, chart] = mode.split('-');
    const score: Score = SONGS[name as keyof typeof SONGS];
    const isHard = chart === 'hard' && !twist && !isGentle;
    const start = twist ? startOf(score, twist) : 0;
    super(start - COUNT_IN);
    [this.isHard, this.random] = [isHard, random];
    this.charts = [false, true].map((isBusy) => ([1, 2] as const).map((hands) => chartOf(score, isBusy, hands)));
    this.phraseSeconds = BARS_A_PHRASE * barSeconds(score);
    this.seconds = score.seconds ?? 0;
    this.beat = barSeconds(score) / score.beats;
    this.usualFlight = (isHard ? FLIGHT.hard : FLIGHT.easy) * (isGentle ? GENTLE.flight : 1);

    this.dealtUntil = start - this.beat / 2;
  }

  override advance(seconds: number, isEmpty: boolean): number | undefined {
    const leftAt = super.advance(seconds, isEmpty);
    if (leftAt !== undefined) this.dealtUntil = Math.min(this.dealtUntil, leftAt + WINDOW.hit);
    return leftAt;
  }

  /** The cues that take flight now: for one hand, and for two. */
  deal(): DealtCue[][] {
    const flight = this.usualFlight * this.difficulty.towards(HARDER.flight);
    const [from, until] = [this.dealtUntil, Math.max(this.dealtUntil, this.position + flight)];
    this.dealtUntil = until;
    return [0, 1].map((hands) =>
      this.charts.flatMap((charts, isHard) =>
        charts[hands]
          .filter(({ at }) => at > from && at <= until && this.phraseAt(at).isHard === Boolean(isHard))
          .map((cue) => {
            const { pattern, isBlackout } = this.phraseAt(cue.at);
            return { ...cue, ...PATTERNS[pattern](cue, Math.round(cue.at / this.beat)), flight, isBlackout };
          }),
      ),
    );
  }

  private phraseAt(time: number): SongPhrase {
    const { difficulty, random } = this;
    const index = Math.floor((time + this.beat / 2) / this.phraseSeconds);
    return (this.phrases[index] ??= {
      isHard: this.isHard || difficulty.level >= LEVEL_FOR.hardChart,
      isBlackout: random.chance(BLACKOUT_CHANCE) && difficulty.level >= LEVEL_FOR.blackout,
      pattern: difficulty.isFixed ? 'tune' : random.pick(Object.keys(PATTERNS) as SongPhrase['pattern'][]),
    });
  }
}
