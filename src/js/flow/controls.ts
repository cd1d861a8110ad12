import { SOUNDS } from '../core/sounds';
import type { Game } from '../game-kit/contract';
import { DIRECTIONS, isDirection, type Command, type Controller } from '../input/command';
import { moveFocus, usableButtons } from '../ui/focus';
import type { Parts } from './parts';
import { isInGame, type ScreenName } from './screen-table';

/** Results come unasked, while OK is still being pressed for the game. It counts after this long, and after a gap. */
const RESULTS_MS = { locked: 1000, gap: 600 };

/** Sends each command of a remote to the focus, the round or the screen, as fits. */
export class Controls {
  /** There is an entry of ours in the history, for a Back that arrives as a history step. */
  private isHistoryArmed = false;
  private okLockedUntil = -Infinity;
  private okAt = -Infinity;

  constructor(private readonly parts: Parts) {
    const { remote, cursors, steering } = parts.input;
    remote.commanded.on(({ command, controller }) => this.handle(command, controller));
    remote.touched.on(() => cursors.used.emit('keys'));
    cursors.used.on((source) => {
      if (document.body.dataset.input !== source) document.body.dataset.input = source;
      if (source === 'mouse' || source === 'touch') steering.dismissUnseated();
    });
    addEventListener('popstate', () => {
      this.isHistoryArmed = false;
      parts.screens.goBack();
      this.armHistory();
    });
  }

  noteScreen(from: ScreenName): void {
    const { screens, input } = this.parts;
    if (screens.group !== 'round') input.steering.dismissAll();
    const isUnasked = screens.current === 'results' && from !== 'replay';
    this.okLockedUntil = isUnasked ? performance.now() + RESULTS_MS.locked : -Infinity;
    this.armHistory();
  }

  private armHistory(): void {
    if (this.isHistoryArmed || !(this.parts.policy.isUnattended || this.parts.screens.canGoBack)) return;
    history.pushState(null, '');
    this.isHistoryArmed = true;
  }

  private get arrows(): Game['arrows'] {
    return (this.parts.screens.current === 'playing' && this.parts.playfield.stage.round?.game.arrows) || 'focus';
  }

  update(now: number, elapsedMs: number): void {
    const { steering, remote } = this.parts.input;
    if (this.arrows === 'steer') steering.update(remote.controllers, now, elapsedMs);
  }

  private handle(command: Command, controller: Controller): void {
    const { screens, audio, input } = this.parts;
    const { steering, mouse } = input;
    if (command === 'back') return screens.goBack();
    if (command === 'pause') return isInGame(screens.current) ? screens.goBack() : undefined;
    if (screens.current === 'attract' || this.isLocked(command)) return;
    if (screens.current === 'playing') mouse.setAside();
    const focused = document.activeElement;
    // Tab can reach the pause button even while the arrows steer.
    if (this.arrows !== 'focus' && !(command === 'ok' && focused instanceof HTMLButtonElement))
      return steering.command(controller, command, this.arrows === 'nudge');
    if (screens.current === 'playing' && this.isOutOfTurn(controller)) return;
    const buttons = usableButtons('button:not([data-no-focus])');
    const steer = screens.screen?.steer;
    if (steer && (command === 'left' || command === 'right')) steer(DIRECTIONS[command].x);
    else if (isDirection(command)) {
      moveFocus(buttons, steer ? (command === 'up' ? 'left' : 'right') : command);
      audio.play(SOUNDS.hover);
    } else if (focused instanceof HTMLButtonElement) focused.click();
    else buttons[0]?.focus();
  }

  /** An arrow shows that the player is looking at the buttons, unless it comes in the thick of play. */
  private isLocked(command: Command): boolean {
    const now = performance.now();
    if (command !== 'ok') {
      if (now - this.okAt > RESULTS_MS.locked) this.okLockedUntil = -Infinity;
      return false;
    }
    this.okAt = now;
    if (now < this.okLockedUntil) this.okLockedUntil = Math.max(this.okLockedUntil, now + RESULTS_MS.gap);
    return now < this.okLockedUntil;
  }

  private isOutOfTurn(controller: Controller): boolean {
    const { deviceSeats } = this.parts.input;
    deviceSeats.use(controller, performance.now());
    return deviceSeats.isAnothers(this.parts.ui.hud.turn, controller);
  }
}
