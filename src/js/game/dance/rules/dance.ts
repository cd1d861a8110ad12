import { mean } from '../../../core/math';
import { easeOf } from '../../../game-kit/rules/ease';
import { abilitiesOf, type Rules, type Setup, type Stat, type Target } from '../../../game-kit/rules/rules';
import type { Pointer } from '../../../input/pointer';
import type { Skeleton } from '../../../input/skeleton';
import type { Step } from './choreography';
import { Floor, type DanceEvent } from './floor';
import { isSitting, qualityOf, spanOf } from './judging';
import type { RoutineName } from './routines';
import { GENTLE, GRADES, LOOK_AHEAD, MOST_LAG, TIMING, TOGETHER } from './tuning';

const GOOD = 2;
const STEPS_A_MOVE = 4;

/** The coach dances a routine, and everyone mirrors it. Each step is graded once all its pictures have come. */
export class DanceRules extends Floor implements Rules<DanceEvent> {
  /** By player, the grades of the last few steps. */
  private readonly recent: number[][];
  private readonly streaks: number[];
  private judged = 0;
  private readonly tally = { perfect: 0, good: 0, bestStreak: 0 };

  constructor(setup: Setup) {
    const [name, difficulty] = setup.mode.split('-');
    super(setup, name as RoutineName, difficulty === 'hard' && !setup.twist && !setup.isGentle);
    this.streaks = [...this.scores];
    this.recent = this.scores.map(() => []);
  }

  get isOver(): boolean {
    return this.song.position >= this.dance.seconds && this.judged === this.dance.steps.length;
  }

  get coming(): Step[] {
    const { position } = this.song;
    return this.dance.steps.filter(({ at }) => at > position && at < position + LOOK_AHEAD);
  }

  get wantsHandsUp(): boolean {
    return Math.min(...[0, 2].map((limb) => this.dance.postureAt(this.song.position).arms[limb])) > 100;
  }

  /** The mean grade of a player's last move. */
  formOf(player: number): number {
    return mean(this.recent[player]) || 0;
  }

  step(seconds: number, _: readonly Pointer[], skeletons: readonly Skeleton[]): readonly DanceEvent[] {
    const { song, dance } = this;
    const before = song.position;
    this.watch(skeletons, song.position);
    song.isSilent = this.isWaiting && !this.setup.attendance?.isEmpty;
    song.advance(seconds, this.setup.attendance?.isEmpty ?? false);
    const next = dance.steps[this.judged];
    if (!next || this.isWaiting) return [];
    if (next.isTogether && before < next.at + TIMING.onTime && song.position >= next.at + TIMING.onTime)
      return [{ type: 'pose' }];
    const lag = Math.min(MOST_LAG, Math.max(...this.dancers.map((dancer) => dancer?.age ?? 0)));
    return song.position - lag > spanOf(next, dance)[1] + Math.max(...TIMING.offsets) ? this.judge(next) : [];
  }

  targets(): Target[] {
    const { coming, song } = this;
    return this.dancers.flatMap((dancer, seat) =>
      (dancer ? coming : []).map(({ index, at, pose: { arms, lean, crouch } }) => ({
        id: index * this.scores.length + seat,
        kind: 'step',
        x: dancer?.home.x ?? 0,
        y: dancer?.home.y ?? 0,
        radius: dancer?.torso ?? 0,
        dueIn: at - song.position,
        seat,
        arms: [...arms],
        lean,
        crouch: dancer && isSitting(dancer) ? 0 : crouch,
      })),
    );
  }

  stats(): Stat[] {
    const { perfect, good, bestStreak } = this.tally;
    return [
      { label: 'stat.perfect', value: perfect },
      { label: 'dance.stat.good', value: good },
      { label: 'stat.bestStreak', value: bestStreak },
    ];
  }

  private judge(step: Step): DanceEvent[] {
    const { setup, tally, scores } = this;
    const endsMove = ++this.judged % STEPS_A_MOVE === 0;
    const graded = this.dancers.flatMap((dancer, player) => {
      const lenience = setup.isGentle ? GENTLE : easeOf(setup, player).lenience;
      const quality = qualityOf(this.samples[player], step, this.dance, lenience, abilitiesOf(setup, player));
      const grade = GRADES.filter(({ from }) => quality >= from).length - 1;
      if (grade === 0 && (!dancer || setup.attendance?.isExcused(player))) return [];
      const streak = (this.streaks[player] = grade >= GOOD ? this.streaks[player] + 1 : 0);
      scores[player] += GRADES[grade].points;
      this.recent[player] = [...this.recent[player].slice(1 - STEPS_A_MOVE), grade];
      tally.perfect += Number(grade > GOOD);
      tally.good += Number(grade === GOOD);
      tally.bestStreak = Math.max(tally.bestStreak, streak);
      return { type: 'step' as const, player, grade, streak, endsMove };
    });
    if (!step.isTogether || graded.length === 0 || graded.some(({ grade }) => grade === 0)) return graded;
    for (const { player } of graded) scores[player] += TOGETHER;
    return [...graded, { type: 'together', players: graded.map(({ player }) => player), points: TOGETHER }];
  }
}
