import { SOUNDS } from '../../core/sounds';
import type { Game } from '../../game-kit/contract';
import { GoalJudge, standingGoals, type Goal } from '../../game-kit/rules/goals';
import { GAMES } from '../../game/games';
import { BLADES, type Blade } from '../../trail/blades';
import { ICONS } from '../../ui/icons';
import { say } from '../../words/say';
import type { Parts } from '../parts';
import type { ScreenName } from '../screen-table';
import type { Rewards } from './rewards';

export type GameGoal = Goal & { picture: string };

const goalsOf = ({ goals, poster }: Game): GameGoal[] => goals.map((goal) => ({ ...goal, picture: poster[0] }));

/** The current goals, those that have been met, and the blades that they have earned.  */
export class Progress {
  /** Since the last results were left. */
  justMet: GameGoal[] = [];
  private judge: GoalJudge<GameGoal> | undefined;

  constructor(
    private readonly parts: Parts,
    rewards: Rewards,
  ) {
    const { config, playfield, ui, audio } = parts;
    playfield.stage.happened.on((event) => {
      for (const goal of this.judge?.note(event) ?? []) {
        config.store.update((save) => (save.goalsMet = [...new Set([...save.goalsMet, goal.id])]));
        this.justMet.push(goal);
        ui.notices.announce(say('goals.met', { goal: say(goal.text) }));
        audio.play(SOUNDS.reward, 7);
        const blade = BLADES.find(({ price }) => price === this.met.length);
        if (blade) rewards.celebrate({ heading: say('goals.earned'), name: say(blade.name), picture: ICONS.dizzy });
      }
    });
  }

  startRound(game: Game): void {
    // A goal counts whether it is among those that are shown or not.
    this.judge = new GoalJudge(goalsOf(game).filter(({ id }) => this.parts.policy.hasGoals && !this.met.includes(id)));
  }

  noteScreen(from: ScreenName): void {
    const { screens } = this.parts;
    if (screens.current === 'title' || (from === 'results' && screens.group !== 'results')) this.justMet = [];
  }

  get standing(): GameGoal[] {
    const { camera, policy } = this.parts;
    const playable = GAMES.filter((game) => policy.hasGoals && camera.suits(game));
    return standingGoals(playable.map(goalsOf), this.met);
  }

  /** A seat's chosen blade, if it has been earned. */
  bladeOf(seat: number): Blade {
    const chosen = this.parts.lineup.settingsAt(seat).blade;
    return BLADES.find((blade) => blade.id === chosen && this.goalsLeftFor(blade) === 0) ?? BLADES[0];
  }

  goalsLeftFor({ price }: Blade): number {
    return this.parts.policy.hasGoals ? Math.max(0, price - this.met.length) : 0;
  }

  private get met(): string[] {
    return this.parts.config.store.save.goalsMet;
  }
}
