// All that differs between someone's own device and a kiosk.
import type { Config } from '../../config';
import { everyone } from '../../core/players';
import type { Save } from '../../platform/save-format';
import type { Lineup } from '../players/lineup';
import type { ScreenName } from '../screen-table';

export interface Policy {
  /**
   * Nobody is there to answer a prompt or mend a fault. The arcade then asks for the camera again, reloads itself, stays
   * awake, keeps all of itself for offline play, and does not let Back leave the page.
   */
  readonly isUnattended: boolean;
  /** Without goals, every blade can be chosen. */
  readonly hasGoals: boolean;
  /** Players can say who they are. */
  readonly hasProfiles: boolean;
  /** The buttons that are left out of each screen, and of the problem panel. */
  readonly hiddenActions: Partial<Record<ScreenName | 'problem', readonly string[]>>;
  hasLearned(id: string): boolean;
  learn(id: string): void;
  chooseBlade(blade: string, seat: number): void;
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
    title: ['camera', 'settings', 'timing', 'profiles', 'party-setup'],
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

  forgetVisitor(): void {
    this.learned.clear();
    this.config.resetChoices();
  }
}
