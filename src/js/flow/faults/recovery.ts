import { Lifetime } from '../../core/lifetime';
import { reloadSoon } from '../../platform/system';
import { say } from '../../words/say';
import type { Parts } from '../parts';
import type { Rounds } from '../round/rounds';
import { FaultCount } from './fault-count';
import type { Problems } from './problems';

/** Graphics that stay lost for this long will not come back, and a fault that stays away for this long has gone. */
const HOPELESS_MS = 30_000;
const CURED_MS = 12_000;

/** Decides what a fault in a frame or in input costs: nothing, the round, or at worst a reload. */
export class Recovery {
  private readonly count = new FaultCount();
  private logged = '';
  private awaitingCure = new Lifetime();
  private awaitingGraphics = new Lifetime();

  constructor(
    private readonly parts: Parts,
    private readonly rounds: Rounds,
    private readonly problems: Problems,
  ) {
    const { display } = parts.playfield;
    display.changed.on(() => {
      this.awaitingGraphics.end();
      this.awaitingGraphics = new Lifetime();
      if (display.state === 'lost') this.awaitingGraphics.after(HOPELESS_MS, () => this.giveUp());
    });
  }

  noteFault(error: unknown): void {
    if (String(error) !== this.logged) console.error('A frame failed.', error);
    this.logged = String(error);
    const { screens, playfield } = this.parts;
    const verdict = this.count.note(performance.now());
    // A fault while a round was ending must not leave its screen up with nothing on it.
    const isStranded = screens.group === 'round' && !playfield.stage.round;
    if (verdict === 'incurable') this.giveUp();
    else if (verdict === 'repeating') void playfield.display.start();
    if (verdict !== 'passing' || isStranded) this.leaveScreen();
    // Only the title has room for the whole explanation.
    if (verdict === 'incurable' && !['title', 'attract', 'loading'].includes(screens.current)) screens.send('home');
  }

  private leaveScreen(): void {
    const { screens, ui } = this.parts;
    if (screens.group === 'round') {
      ui.notices.show(say('trouble.roundEnded'));
      try {
        this.rounds.finish();
      } finally {
        if (screens.group === 'round') screens.send('home');
      }
    } else if (screens.current === 'party' || screens.current === 'replay') {
      ui.notices.show(say('trouble.screenLeft'));
      screens.send('home');
    }
  }

  private giveUp(): void {
    if (this.parts.policy.isUnattended) reloadSoon();
    this.problems.setStuck(true);
    this.awaitingCure.end();
    this.awaitingCure = new Lifetime();
    this.awaitingCure.after(CURED_MS, () => this.problems.setStuck(false));
  }
}
