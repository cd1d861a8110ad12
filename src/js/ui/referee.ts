import type { Cursors } from '../input/cursors';
import type { Display } from '../game/display';
import type { Webcam } from '../tracking/camera/webcam';
import type { HandMenu } from './hand-menu/hand-menu';
import { Pause, type PauseCause, type Situation } from './pause';
import type { Screens } from './screens';

interface Parts {
  screens: Screens;
  cursors: Cursors;
  webcam: Webcam;
  display: Display;
  handMenu: HandMenu;
}

/** Watches over a round, stops it whenever it could not be played fairly, and starts it again. */
export class Referee {
  readonly pause = new Pause();
  private isByHand = false;
  /** The round has had a working camera. Someone who plays on by mouse is not stopped by a camera they never had. */
  private needsCamera = false;
  private picture = '';
  private readonly situation: Situation = { isHandMissing: false, isBroken: false, isPointingAtButton: false };

  constructor(private readonly parts: Parts) {
    parts.cursors.used.on((source) => (this.isByHand = source === 'camera'));
    parts.webcam.sighted.on(({ width, height }) => {
      const picture = `${width}x${height}`;
      if (this.picture && picture !== this.picture) this.interrupt('resolution');
      this.picture = picture;
    });
    document.addEventListener('visibilitychange', () => document.hidden && this.interrupt('player'));
  }

  private get isInRound(): boolean {
    return this.parts.screens.current === 'playing' || this.parts.screens.current === 'paused';
  }

  startRound(): void {
    this.pause.end();
    this.isByHand &&= this.parts.cursors.has('camera');
    this.needsCamera = false;
  }

  interrupt(cause: PauseCause): void {
    if (!this.isInRound) return;
    this.pause.begin(cause);
    this.showPause();
  }

  resume(): void {
    if (this.parts.handMenu.isPicking) this.pause.release();
    else {
      this.isByHand = this.needsCamera = false;
      this.pause.end();
    }
    this.update(0);
  }

  update(elapsedMs: number): void {
    if (!this.isInRound) return;
    const { cursors, webcam, display, handMenu } = this.parts;
    const { situation } = this;
    if (webcam.state === 'on') this.needsCamera = true;
    if (webcam.state === 'off') this.needsCamera = this.isByHand = false;
    situation.isHandMissing = this.isByHand && !cursors.has('camera');
    situation.isBroken = display.state !== 'on' || (this.needsCamera && webcam.state !== 'on');
    situation.isPointingAtButton = handMenu.hovered.some(isWayOut);
    this.pause.update(elapsedMs, situation);
    this.showPause();
  }

  private showPause(): void {
    const screen = this.pause.cause ? 'paused' : 'playing';
    if (screen !== this.parts.screens.current) this.parts.screens.show(screen);
  }
}

function isWayOut(button: HTMLElement | undefined): boolean {
  return button !== undefined && button.dataset.action !== 'resume';
}
