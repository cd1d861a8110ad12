import { Lifetime } from '../core/lifetime';
import { reloadUnhurried } from '../platform/upkeep';
import type { Playfield } from '../stage/playfield';
import type { Notices } from '../ui/notices';
import { say } from '../words/say';
import { FaultCount } from './fault-count';
import type { Problems } from './problems';
import type { Rounds } from './rounds';
import type { ScreenName, ScreenSwitch } from './screen-switch';

/** Graphics that stay lost for this long will not come back, and a fault that stays away for this long has gone. */
const HOPELESS_MS = 30_000;
const CURED_MS = 12_000;
const IN_ROUND: ScreenName[] = ['playing', 'paused'];

/** Decides what a fault in a frame costs: nothing, the round, or at worst a reload. */
export class Recovery {
  private readonly count = new FaultCount();
  private logged = '';
  private awaitingCure = new Lifetime();
  private awaitingGraphics = new Lifetime();

  constructor(
    private readonly playfield: Playfield,
    private readonly notices: Notices,
    private readonly screens: ScreenSwitch,
    private readonly rounds: Rounds,
    private readonly problems: Problems,
    private readonly isKiosk: boolean,
  ) {
    const { display } = playfield;
    display.changed.on(() => {
      this.awaitingGraphics.end();
      this.awaitingGraphics = new Lifetime();
      if (display.state === 'lost') this.awaitingGraphics.after(HOPELESS_MS, () => this.giveUp());
    });
  }

  noteFault(error: unknown): void {
    if (String(error) !== this.logged) console.error('A frame failed.', error);
    this.logged = String(error);
    const verdict = this.count.note(performance.now());
    // A fault while a round was ending must not leave its screen up with nothing on it.
    const isStranded = IN_ROUND.includes(this.screens.current) && !this.playfield.stage.round;
    if (verdict === 'incurable') this.giveUp();
    else if (verdict === 'repeating') void this.playfield.display.start();
    if (verdict !== 'passing' || isStranded) this.leaveScreen();
    // Only the title has room for the whole explanation.
    if (verdict === 'incurable' && !['title', 'attract', 'loading'].includes(this.screens.current)) this.rounds.quit();
  }

  private leaveScreen(): void {
    const { screens, rounds } = this;
    if (IN_ROUND.includes(screens.current)) {
      this.notices.show(say('trouble.roundEnded'));
      try {
        rounds.finish();
      } finally {
        if (IN_ROUND.includes(screens.current)) rounds.quit();
      }
    } else if (screens.current === 'party' || screens.current === 'replay') {
      this.notices.show(say('trouble.screenLeft'));
      rounds.quit();
    }
  }

  private giveUp(): void {
    if (this.isKiosk) reloadUnhurried();
    this.problems.setStuck(true);
    this.awaitingCure.end();
    this.awaitingCure = new Lifetime();
    this.awaitingCure.after(CURED_MS, () => this.problems.setStuck(false));
  }
}
