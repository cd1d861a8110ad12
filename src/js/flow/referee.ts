import type { Display } from '../engine/display';
import type { Input } from '../input/input';
import { onWake } from '../platform/upkeep';
import type { HandMenu } from '../ui/hand-menu/hand-menu';
import { Pause, type PauseCause, type Situation } from './pause';
import type { ScreenSwitch } from './screen-switch';

/** Watches over a round, stops it whenever it could not be played fairly, and starts it again. */
export class Referee {
  readonly pause = new Pause();
  private isByHand = false;
  /** The round has had a working camera. Someone who plays on by mouse is not stopped by a camera they never had. */
  private needsCamera = false;
  private picture = '';
  private readonly situation: Situation = { isHandMissing: false, isBroken: false, isPointingAtButton: false };

  constructor(
    private readonly input: Input,
    private readonly display: Display,
    private readonly handMenu: HandMenu,
    private readonly screens: ScreenSwitch,
  ) {
    onWake(() => this.interrupt('sleep'));
    input.cursors.used.on((source) => (this.isByHand = source === 'camera'));
    input.camera.webcam.sighted.on(({ width, height }) => {
      const picture = `${width}x${height}`;
      if (this.picture && picture !== this.picture) this.interrupt('resolution');
      this.picture = picture;
    });
    document.addEventListener('visibilitychange', () => document.hidden && this.interrupt('player'));
  }

  private get isInRound(): boolean {
    return this.screens.current === 'playing' || this.screens.current === 'paused';
  }

  startRound(): void {
    this.pause.end();
    this.isByHand &&= this.input.cursors.has('camera');
    this.needsCamera = false;
  }

  interrupt(cause: PauseCause): void {
    if (!this.isInRound) return;
    this.pause.begin(cause);
    this.showPause();
  }

  resume(): void {
    if (this.handMenu.isPicking) this.pause.release();
    else {
      this.isByHand = this.needsCamera = false;
      this.pause.end();
    }
    this.update(0);
  }

  update(elapsedMs: number): void {
    if (!this.isInRound) return;
    const { input, display, handMenu, situation } = this;
    const { webcam } = input.camera;
    if (webcam.state === 'on') this.needsCamera = true;
    if (webcam.state === 'off') this.needsCamera = this.isByHand = false;
    situation.isHandMissing = this.isByHand && !input.cursors.has('camera');
    situation.isBroken = display.state !== 'on' || (this.needsCamera && webcam.state !== 'on');
    situation.isPointingAtButton = handMenu.hovered.some(isWayOut);
    this.pause.update(elapsedMs, situation);
    this.showPause();
  }

  private showPause(): void {
    const screen = this.pause.cause ? 'paused' : 'playing';
    if (screen !== this.screens.current) this.screens.show(screen);
  }
}

function isWayOut(button: HTMLElement | undefined): boolean {
  return button !== undefined && button.dataset.action !== 'resume';
}
