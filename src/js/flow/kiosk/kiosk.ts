import type { Parts } from '../parts';
import type { Rounds } from '../round/rounds';
import { SCREENS } from '../screen-table';
import type { KioskPolicy } from './policy';

const EMPTY_MS = 20_000;
/**
 * A "hand" that never stirs is a poster or a glove, and must not keep the attract screen away for good. Someone who is
 * in the middle of something may be thinking, or taking a breath.
 */
const MOTIONLESS_MS = { browsing: 90_000, inTask: 180_000 };

/** Shows the attract screen once a visitor has gone, and leaves it when the next one comes. */
export class Kiosk {
  private emptyMs = 0;
  private motionlessMs = 0;

  constructor(
    private readonly parts: Parts,
    private readonly policy: KioskPolicy,
    rounds: Rounds,
  ) {
    const { input, playfield, screens } = parts;
    document.body.classList.add('is-kiosk');
    addEventListener('contextmenu', (event) => event.preventDefault());
    input.cursors.used.on((source) => {
      this.emptyMs = this.motionlessMs = 0;
      if (screens.current !== 'attract') return;
      const shown = playfield.stage.round?.game;
      screens.send('home');
      if (source === 'camera' && shown?.isOpenToAll) rounds.play(shown);
    });
    // Whoever runs the kiosk has a keyboard, and its visitors have none.
    addEventListener(
      'keydown',
      ({ code }) => code === 'KeyS' && screens.current === 'title' && screens.send('settings'),
    );
  }

  update(elapsedMs: number): void {
    const { input, presence, screens } = this.parts;
    if (screens.current === 'attract') return;
    const { isTask } = SCREENS[screens.current];
    // Nothing shows whether someone with a mouse or a remote is still there.
    const mayBeThere = presence.isPlayerSeen || (presence.device !== undefined && presence.device !== 'camera');
    this.motionlessMs += elapsedMs;
    this.emptyMs = input.cursors.has('camera') || (isTask && mayBeThere) ? 0 : this.emptyMs + elapsedMs;
    if (this.emptyMs < EMPTY_MS && this.motionlessMs < MOTIONLESS_MS[isTask ? 'inTask' : 'browsing']) return;
    screens.send('idle');
    this.policy.forgetVisitor();
  }
}
