import { SOUNDS } from '../../core/sounds';
import type { Game } from '../../game-kit/contract';
import { GoalJudge, standingGoals, type Goal } from '../../game-kit/rules/goals';
import { GAMES } from '../../game/games';
import { BLADES, type Blade } from '../../trail/blades';
import { say } from '../../words/say';
import type { Parts } from '../parts';
import type { ScreenName } from '../screen-table';

export type GameGoal = Goal & { picture: string };

const goalsOf = ({ goals, poster }: Game): GameGoal[] => goals.map((goal) => ({ ...goal, picture: poster[0] }));

/** The current goals, those that have been met, and the blades that they have earned.  */
export class Progress {
  /** Since the last results were left. */
  justMet: GameGoal[] = [];
  private judge: GoalJudge<GameGoal> | undefined;

  constructor(private readonly parts: Parts) {
    const { config, playfield, ui, audio } = parts;
    playfield.stage.happened.on((event) => {
      for (const goal of this.judge?.note(event) ?? []) {
        config.store.update((save) => (save.goalsMet = [...new Set([...save.goalsMet, goal.id])]));
        this.justMet.push(goal);
        ui.notices.announce(say('goals.met', { goal: say(goal.text) }));
        audio.play(SOUNDS.reward, 7);
      }
    });
  }

  startRound(game: Game): void {
    // A goal counts whether it is among those that are shown or not.
    this.judge = new GoalJudge(goalsOf(game).filter(({ id }) => this.parts.policy.hasGoals && !this.met.includes(id)));
  }

  noteScreen(from: ScreenName): void {
    const { screens, ui } = this.parts;
    const isAnnounced = from === 'results' && screens.group !== 'results';
    // A round that is left early has no results to announce a blade on.
    const earned = screens.current === 'title' && !isAnnounced ? this.justEarned : undefined;
    if (earned) ui.notices.show(say('goals.earned', { blade: say(earned.name) }));
    if (screens.current === 'title' || isAnnounced) this.justMet = [];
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

  get justEarned(): Blade | undefined {
    const met = this.met.length;
    return BLADES.filter(({ price }) => price <= met && price > met - this.justMet.length).pop();
  }

  goalsLeftFor({ price }: Blade): number {
    return this.parts.policy.hasGoals ? Math.max(0, price - this.met.length) : 0;
  }

  private get met(): string[] {
    return this.parts.config.store.save.goalsMet;
  }
}
