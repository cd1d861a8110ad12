// All that differs between someone's own device and a kiosk.
import type { Config } from '../../config';
import type { ScreenName } from '../screen-table';

export interface Policy {
  /**
   * Nobody is there to answer a prompt or mend a fault. The arcade then asks for the camera again, reloads itself, stays
   * awake, keeps all of itself for offline play, and does not let Back leave the page.
   */
  readonly isUnattended: boolean;
  /** Without goals, every blade can be chosen. */
  readonly hasGoals: boolean;
  /** The buttons that are left out of each screen, and of the problem panel. */
  readonly hiddenActions: Partial<Record<ScreenName | 'problem', readonly string[]>>;
  hasLearned(id: string): boolean;
  learn(id: string): void;
  chooseBlade(blade: string): void;
}

export class HomePolicy implements Policy {
  readonly isUnattended = false;
  readonly hasGoals = true;
  readonly hiddenActions = {};

  constructor(private readonly config: Config) {}

  hasLearned(id: string): boolean {
    return this.config.store.save.learned.includes(id);
  }

  learn(id: string): void {
    if (!this.hasLearned(id)) this.config.store.update((save) => (save.learned = [...new Set([...save.learned, id])]));
  }

  chooseBlade(blade: string): void {
    this.config.keep({ blade });
  }
}

/** Visitors cannot change settings or take files away, and only their scores are stored. */
export class KioskPolicy implements Policy {
  readonly isUnattended = true;
  readonly hasGoals = false;
  readonly hiddenActions = {
    loading: ['use-mouse'],
    problem: ['use-mouse'],
    title: ['camera', 'settings', 'timing'],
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
