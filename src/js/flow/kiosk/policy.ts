// All that differs between someone's own device and a kiosk.
import type { Config } from '../../config';
import { everyone } from '../../core/players';
import type { MenuEntry } from '../../game-kit/contract';
import type { Save } from '../../platform/save-format';
import type { Lineup } from '../players/lineup';
import type { ScreenName } from '../screen-table';

export interface Policy {
  /**
   * Nobody is there to answer a prompt or mend a fault. The arcade then asks for the camera again, reloads itself, stays
   * awake, keeps all of itself for offline play, and does not let Back leave the page.
   */
  readonly isUnattended: boolean;
  /** Without goals, every blade can be chosen, and no medal is kept. */
  readonly hasGoals: boolean;
  /** Players can say who they are. */
  readonly hasProfiles: boolean;
  /** The buttons that are left out of each screen, and of the problem panel. */
  readonly hiddenActions: Partial<Record<ScreenName | 'problem', readonly string[]>>;
  hasLearned(id: string): boolean;
  learn(id: string): void;
  chooseBlade(blade: string, seat: number): void;
  /** Someone who is about to play it has never scored in this game. */
  isNewTo(game: MenuEntry): boolean;
  /** It has been picked from the title. */
  remember(game: MenuEntry, mode: string): void;
}

export class HomePolicy implements Policy {
  readonly isUnattended = false;
  readonly hasGoals = true;
  readonly hasProfiles = true;
  readonly hiddenActions = {};

  constructor(
    private readonly config: Config,
    private readonly lineup: Lineup,
  ) {}

  /** Only once everyone who is playing has. */
  hasLearned(id: string): boolean {
    return this.learners(this.config.store.save).every(({ learned }) => learned.includes(id));
  }

  learn(id: string): void {
    if (this.hasLearned(id)) return;
    this.config.store.update((save) => {
      for (const learner of this.learners(save)) learner.learned = [...new Set([...learner.learned, id])];
    });
  }

  chooseBlade(blade: string, seat: number): void {
    this.lineup.keep(seat, { blade });
  }

  isNewTo({ id }: MenuEntry): boolean {
    const { scores } = this.config.store.save;
    const household = Object.keys(scores).filter((board) => scores[board].length > 0);
    return everyone(this.config.options.players).some((seat) => {
      const best = this.lineup.profileAt(seat)?.best;
      return !(best ? Object.keys(best) : household).some((board) => board.startsWith(`${id}/`));
    });
  }

  remember({ id }: MenuEntry, mode: string): void {
    const others = this.config.options.lastPlayed.split(',').filter((each) => each && !each.startsWith(`${id}/`));
    this.config.keep({ lastPlayed: String([`${id}/${mode}`, ...others]) });
  }

  /** Guests learn as the household. */
  private learners(save: Save): { learned: string[] }[] {
    return everyone(this.config.options.players).map((seat) => {
      const animal = this.lineup.animalAt(seat);
      return (animal && save.profiles[animal]) ?? save;
    });
  }
}

/** Visitors cannot change settings or take files away, and only their scores are stored. */
export class KioskPolicy implements Policy {
  readonly isUnattended = true;
  readonly hasGoals = false;
  readonly hasProfiles = false;
  readonly hiddenActions = {
    loading: ['use-mouse'],
    problem: ['use-mouse'],
    title: ['camera', 'settings', 'timing', 'profiles', 'party-setup', 'play-tour'],
    blades: ['wardrobe'],
    paused: ['camera', 'video'],
    replay: ['save-replay', 'share-replay'],
  };
  private readonly learned = new Set<string>();

  constructor(private readonly config: Config) {}

  hasLearned(id: string): boolean {
    return this.learned.has(id);
  }

  learn(id: string): void {
    this.learned.add(id);
  }

  chooseBlade(blade: string): void {
    this.config.set({ blade });
  }

  /** Nothing tells a visitor's scores from the last one's. */
  isNewTo(): boolean {
    return true;
  }

  remember(): void {}

  forgetVisitor(): void {
    this.learned.clear();
    this.config.resetChoices();
  }
}
